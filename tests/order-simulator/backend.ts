// The routes that ordering uses, for one account. A job's state follows from the clock, so it needs no timer.
const cardPrice = 5;
export const user = "11111111-1111-4111-8111-111111111111";

const answer = (status, content) => ({ status, headers: {}, body: JSON.stringify(content) });
const ok = (data, pagination) => answer(200, { ok: true, data, meta: { pagination } });
const refusal = (status, code) => answer(status, { ok: false, error: { code, message: code }, meta: {} });
const page = (status) => ({ status, headers: {}, body: "<html>later</html>" });

function pageOf(all, { page: number = 1, page_size = 20 }, show) {
  const items = all.slice((number - 1) * page_size, number * page_size).map(show);
  return ok({ items: items.length > 0 ? items : null }, { page: number, page_size, total: all.length });
}

/** `plan` gives each new job its `tookMs` and whether it `fails`. `onJob` hears of it, with the call that made it. */
export function createBackend({ clock, random, troubles, quirk = {}, plan, onJob, isTooLate }) {
  const { show = (job) => job, bound = (time) => time, price = cardPrice, outputsAfterMs = 0 } = quirk;
  const { listedAfterMs = random.whole(0, 3000), chargesAtEnd } = quirk;
  const jobs = new Map();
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
    const held = troubles.now("held orders");
    if (!held || !random.chance(held.share)) return ok(shown(create(call)));
    if (!call.isLate && random.chance(0.7))
      clock.after(random.whole(0, 22_000), () => create(call), clock.world);
    return page(504);
  }

  function within({ start, end }) {
    const [from, to] = [
      start ? bound(Date.parse(start)) : -Infinity,
      end ? bound(Date.parse(end)) : Infinity,
    ];
    return [...jobs.values()].filter(({ wallTime }) => wallTime >= from && wallTime <= to).reverse();
  }

  const routes = {
    "vision.flux": order,
    "auth.me": () => ok({ user: { id: user } }),
    "jobs.get": ({ id }) => ok(shown(jobs.get(id))),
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
      return pageOf(within(parameters).filter(isListed), parameters, shown);
    },
    "credits.usage"({ parameters }) {
      const charged = within(parameters).filter((job) => !job.canceledAt && !(chargesAtEnd && isOpen(job)));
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

  return {
    jobs,
    statusOf,
    excess: price - cardPrice,
    answer(call) {
      const { name } = call.operation;
      const gateway = troubles.now("gateway");
      if (!gateway) return routes[name](call);
      // It answers in the Backend's place, and passes an order on when the Backend is back.
      if (gateway.status === 504 && name === "vision.flux" && !isTooLate(call) && random.chance(0.5)) {
        clock.after(gateway.to - clock.now + random.whole(0, 20_000), () => create(call), clock.world);
      }
      return page(gateway.status);
    },
  };
}
