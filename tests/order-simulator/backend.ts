// The routes that ordering uses, for one account. A job's state follows from the clock, so it needs no timer.
import { createHistory } from "./history.ts";
import { createRequestLimit } from "./request-limit.ts";
import { createSessions, user } from "./sessions.ts";

const cardPrice = 5;
/** The history ends a few seconds before the virtual clock begins. */
const historyEndsAt = Date.UTC(2027, 0, 4) - 10_000;

const answer = (status, content) => ({ status, headers: {}, body: JSON.stringify(content) });
const ok = (data, pagination) => answer(200, { ok: true, data, meta: { pagination } });
const refusal = (status, code) => answer(status, { ok: false, error: { code, message: code }, meta: {} });
const page = (status) => ({ status, headers: {}, body: "<html>later</html>" });

function pageOf([newer, older], { page: number = 1, page_size = 20 }, show) {
  const [from, to] = [(number - 1) * page_size, number * page_size];
  const rest = older.slice(Math.max(0, from - newer.length), Math.max(0, to - newer.length));
  const items = [...newer.slice(from, to), ...rest].map(show);
  const total = newer.length + older.length;
  return ok({ items: items.length > 0 ? items : null }, { page: number, page_size, total });
}

/** `plan` gives each new job its `tookMs` and whether it `fails`. `onJob` hears of it, with the call that made it. */
export function createBackend({
  clock,
  random,
  troubles,
  quirk = {},
  history: count = 0,
  plan,
  onJob,
  isTooLate,
}) {
  const { show = (job) => job, bound = (time) => time, price = cardPrice, outputsAfterMs = 0 } = quirk;
  const { listedAfterMs = random.whole(0, 3000), chargesAtEnd } = quirk;
  const jobs = new Map();
  const history = createHistory(count, historyEndsAt);
  const sessions = createSessions({ clock, random, troubles });
  const limitRequest = createRequestLimit(clock, troubles);
  const jobOf = (id) => jobs.get(id) ?? history.get(id);
  const isOpen = (job) => !job.canceledAt && clock.now < job.endsAt;
  const statusOf = (job) =>
    job.canceledAt ? "canceled" : isOpen(job) ? "running" : job.fails ? "failed" : "succeeded";
  const timeOf = (job, at) => new Date(job.wallTime + at - job.at).toISOString();

  function shown(job) {
    const status = statusOf(job);
    if (job.shown?.status === status) return job.shown;
    job.shown = show({
      id: job.id,
      status,
      job_type: job.input.job_type,
      input_json: job.input,
      cost_credits: String(price),
      requested_by_user_id: user,
      created_at: timeOf(job, job.at),
      finished_at: isOpen(job) ? null : timeOf(job, job.canceledAt ?? job.endsAt),
    });
    return job.shown;
  }

  function create(call) {
    const { tookMs, fails } = plan();
    const startsAt = troubles.endOf("stalled");
    const job = {
      id: random.uuid(),
      input: call.body,
      price,
      at: clock.now,
      wallTime: Date.now(),
      endsAt: startsAt + tookMs,
      fails,
    };
    jobs.set(job.id, job);
    onJob(job, call);
    return job;
  }

  function order(call) {
    const limit = troubles.now("job limit");
    if (limit && [...jobs.values()].filter(isOpen).length >= limit.jobs) return refusal(429, "too_many_jobs");
    if (isTooLate(call)) return page(504);
    const bad = troubles.now("bad gateway");
    if (bad && random.chance(bad.madeShare)) create(call);
    if (bad) return page(502);
    // The order is never answered, and makes its job at about the time that its sender gives it up.
    if (random.chance(troubles.now("slow orders")?.share ?? 0)) {
      clock.after(random.whole(25_000, 50_000), () => isTooLate(call) || create(call), clock.world);
      return new Promise(() => {});
    }
    const held = troubles.now("held orders");
    if (!held || !random.chance(held.share)) return ok(shown(create(call)));
    if (!call.isLate && random.chance(0.7))
      clock.after(random.whole(0, 22_000), () => create(call), clock.world);
    return page(504);
  }

  /** The day's jobs that pass `isShown`, and then those of the history. */
  function within({ start, end, type }, isShown, hasHistory = true) {
    const from = start ? bound(Date.parse(start)) : -Infinity;
    const to = end ? bound(Date.parse(end)) : Infinity;
    const newer = [...jobs.values()].filter(
      (job) => job.wallTime >= from && job.wallTime <= to && isShown(job),
    );
    return [newer.reverse(), hasHistory ? history.within(from, to, type) : []];
  }

  /** By replica: how many of its last logins and refreshes have lost their answers. */
  const lostInARow = new Map();
  function session(call) {
    const pair = sessions[call.operation.name](call);
    const lost = lostInARow.get(call.member) ?? 0;
    const isLost = lost < 2 && random.chance(troubles.now("lost sessions")?.share ?? 0);
    lostInARow.set(call.member, isLost ? lost + 1 : pair ? 0 : lost);
    if (!isLost) return pair ? ok(pair) : refusal(401, "unauthorized");
    backend.lostAnswers++;
    return random.chance(0.5) ? page(504) : new Promise(() => {});
  }

  const routes = {
    "vision.flux": order,
    "vision.kling": order,
    "auth.login": session,
    "auth.refresh": session,
    "auth.me": () => ok({ user: { id: user } }),
    "jobs.get": ({ id }) => ok(shown(jobOf(id))),
    "jobs.outputs": ({ id }) => ok(clock.now < jobs.get(id).endsAt + outputsAfterMs ? null : [{ id }]),
    "jobs.cancel"({ body }) {
      const job = jobs.get(body.job_id);
      if (isOpen(job)) job.canceledAt = clock.now;
      return ok(shown(job));
    },
    "jobs.list"({ parameters }) {
      const { type, status } = parameters;
      const isListed = (job) =>
        clock.now >= job.at + listedAfterMs &&
        (type ?? shown(job).job_type) === shown(job).job_type &&
        (status ?? statusOf(job)) === statusOf(job);
      return pageOf(within(parameters, isListed, !status && listedAfterMs < Infinity), parameters, shown);
    },
    "credits.usage"({ parameters }) {
      const charged = within(parameters, (job) => !job.canceledAt && !(chargesAtEnd && isOpen(job)));
      const record = (job) => ({
        id: job.id,
        job_id: job.id,
        user_id: user,
        cost_credits: String(price),
        created_at: shown(job).created_at,
      });
      return pageOf(charged, parameters, record);
    },
    "credits.wallet": () =>
      ok({
        balance_credits: String(1e6 - price * [...jobs.values()].filter((job) => !job.canceledAt).length),
      }),
    "credits.rateCards": () =>
      ok(
        ["flux2_pro_t2i", "flux2_pro_i2i"].map((job_type) => ({
          job_type,
          cost_credits: String(cardPrice),
          rate_unit: "credits",
        })),
      ),
  };

  const backend = {
    jobs,
    statusOf,
    excess: price - cardPrice,
    /** How many requests have come, by operation. */
    asked: {},
    lostAnswers: 0,
    answer(call) {
      const { name, security } = call.operation;
      backend.asked[name] = (backend.asked[name] ?? 0) + 1;
      const gateway = troubles.now("gateway");
      if (!gateway) {
        const isAllowed = security !== "bearer" || sessions.accepts(call);
        return limitRequest() ?? (isAllowed ? routes[name](call) : refusal(401, "unauthorized"));
      }
      // It answers in the Backend's place, and passes an order on when the Backend is back.
      if (gateway.status === 504 && name.startsWith("vision.") && !isTooLate(call) && random.chance(0.5)) {
        clock.after(gateway.to - clock.now + random.whole(0, 20_000), () => create(call), clock.world);
      }
      return page(gateway.status);
    },
  };
  return backend;
}
