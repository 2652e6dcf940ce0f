import { randomUUID } from "node:crypto";
import { answersWrongMethods, refusal, success } from "./setup.ts";

const withHeaders = (change) => async (request, next) => {
  const response = await next(request);
  return { ...response, headers: { ...response.headers, ...change } };
};
const dated = (offsetMs) => withHeaders({ date: new Date(Date.now() + offsetMs).toUTCString() });
const withoutQuery = (name) => (request, next) => {
  const url = new URL(request.url);
  url.searchParams.delete(name);
  return next({ ...request, url: url.href });
};
const charge = ({ backend, user }, credits) =>
  backend.balances.set(user.id, (backend.balances.get(user.id) ?? 100) - credits);
const refusing = (world, fits, answer, times = Infinity) =>
  world.on(/^vision\./, (request, next) =>
    fits(JSON.parse(request.body)) && times-- > 0 ? answer : next(request),
  );

/** Backends that differ: the check that must say so, the behaviour, what the check must say, and how it is made. */
export const differences = [
  [
    "errors",
    "fails in plain text",
    /not in the envelope/,
    (w) => w.on("jobs.get", () => ({ status: 404, headers: {}, body: "nope" })),
  ],
  [
    "errors",
    "has another code for an unknown id",
    /`job_missing`/,
    (w) => w.on("jobs.get", () => refusal(404, { code: "job_missing" })),
  ],
  [
    "errors",
    "gives a 403 for no token",
    /403, and not a 401/,
    (w) => w.on("credits.wallet", () => refusal(403)),
  ],
  [
    "clock",
    "is an hour ahead",
    /^This machine's clock is 60 minutes behind the Backend's: [^.]+\.$/,
    (w) => w.on("auth.me", dated(3_600_000)),
  ],
  ["clock", "is two days behind", /2 days ahead of/, (w) => w.on("auth.me", dated(-172_800_000))],
  ["clock", "sends no Date", /no `Date` header/, (w) => w.on("auth.me", withHeaders({ date: undefined }))],
  [
    "token",
    "has opaque tokens",
    /no JWT/,
    (w) => {
      const authorization = `Bearer ${w.tokens.access_token}`;
      w.tokens.access_token = "opaque";
      w.on(/./, (request, next) =>
        next(request.headers.authorization ? { ...request, headers: { authorization } } : request),
      );
    },
  ],
  [
    "routes:credits.wallet",
    "drops a field, and changes a type",
    /`user_id` is missing; `balance_credits` is number, not string/,
    (w) => w.edit("credits.wallet", (wallet) => ({ ...wallet, user_id: undefined, balance_credits: 5 })),
  ],
  [
    "routes:jobs.list",
    "adds a field to a list's items",
    /`items\[]\.queue_position` is new\. That breaks nothing/,
    (w) => w.editJobs((job) => Object.assign(job, { queue_position: 1 })),
  ],
  [
    "routes:apps.list",
    "has lost a route",
    /answers with a 404/,
    (w) => w.on("apps.list", () => refusal(404)),
  ],
  [
    "routes:legal.terms",
    "answers without its envelope",
    /not in the Backend's envelope/,
    (w) => w.on("legal.terms", () => ({ status: 200, headers: {}, body: "{}" })),
  ],
  [
    "unlisted:billing.portal",
    "has lost an unlisted route",
    /no such path/,
    (w) => answersWrongMethods(w, "/v1/billing/portal"),
  ],
  [
    "job-types",
    "has retired a type",
    /does not list wan_2_6_t2v\./,
    (w) =>
      w.edit("system.enums", (enums) => ({
        ...enums,
        job_types: enums.job_types.filter((type) => type !== "wan_2_6_t2v"),
      })),
  ],
  [
    "job-statuses",
    "has a new status",
    /also be timed_out/,
    (w) => w.edit("system.enums", (enums) => void enums.job_statuses.push("timed_out")),
  ],
  [
    "flux-options",
    "has fewer resolutions",
    /does not list 2K/,
    (w) => w.edit("system.enums", (enums) => void enums.flux_options.resolutions.pop()),
  ],
  [
    "rate-cards",
    "prices one type by the second, and another not at all",
    /for topaz_video_upscale, wan_2_6_t2v\. Other units: per_second/,
    (w) =>
      w.edit("credits.rateCards", (cards) =>
        cards
          .filter(({ job_type }) => job_type !== "topaz_video_upscale")
          .map((card) => (card.job_type === "wan_2_6_t2v" ? { ...card, rate_unit: "per_second" } : card)),
      ),
  ],

  [
    "job-zone",
    "omits the zone",
    /no time with a zone/,
    (w) => w.editJobs((job) => Object.assign(job, { created_at: job.created_at.slice(0, -1) })),
  ],
  [
    "job-user",
    "names no user",
    /not the id that `auth.me` gives/,
    (w) =>
      w.editJobs((job) =>
        Object.assign(job, { requested_by_user_id: "00000000-0000-0000-0000-000000000000" }),
      ),
  ],
  [
    "job-input",
    "hides the input",
    /no fields in its `input_json`/,
    (w) => w.editJobs((job) => delete job.input_json),
  ],
  [
    "list-query",
    "cuts `end` down to its day",
    /misses a job/,
    (w) =>
      w.on("jobs.list", (request, next) =>
        next({ ...request, url: request.url.replace(/(end=[\d-]+T)[^&]+/, "$100:00:00Z") }),
      ),
  ],
  [
    "list-query",
    "refuses times",
    /gets a 422/,
    (w) =>
      w.on("jobs.list", (request, next) => (request.url.includes("start=") ? refusal(422) : next(request))),
  ],
  [
    "list-total",
    "counts jobs that it does not show",
    /not the number/,
    (w) => w.edit("jobs.list", (_, { meta }) => void Object.assign(meta.pagination, { total: 3 })),
  ],
  [
    "list-total",
    "gives no count",
    /no `total`/,
    (w) => w.edit("jobs.list", (_, { meta }) => void delete meta.pagination),
  ],
  ["list-status", "ignores the filter", /does not filter/, (w) => w.on("jobs.list", withoutQuery("status"))],
  ["usage", "keeps no record", /no record/, (w) => w.backend.stub("credits.usage", { items: [] })],
  [
    "ranges",
    "stores files where a range is ignored",
    /ignores a `Range`/,
    (w) => w.backend.inject({ operation: "storage.get", status: 200, body: "0123456789" }),
  ],
  [
    "ranges",
    "stores files where every link is refused",
    /gets a 403.+no file can be saved/,
    (w) => w.backend.inject({ operation: "storage.get", status: 403, times: Infinity }),
  ],
  [
    "ranges",
    "stores files with no version",
    /no strong `ETag`/,
    (w) =>
      w.backend.inject({
        operation: "storage.get",
        status: 206,
        body: "1",
        headers: { "content-range": "bytes 1-1/10" },
      }),
  ],

  [
    "job-time",
    "writes its local time as UTC",
    /is 3\d{3} s from/,
    (w) =>
      w.editJobs((job) =>
        Object.assign(job, { created_at: new Date(Date.parse(job.created_at) + 3_600_000) }),
      ),
  ],
  [
    "listed-soon",
    "never lists a new job",
    /was not in `jobs.list`/,
    (w) => w.backend.stub("jobs.list", { items: [] }),
  ],
  [
    "echo",
    "renames the type, and rewrites the prompt",
    /another `job_type`, and does not show its prompt/,
    (w) => w.editJobs((job) => Object.assign(job, { job_type: "flux", input_json: { prompt: "better" } })),
  ],
  [
    "echo",
    "makes each job part of a run",
    /has a `prompt_run_id`/,
    (w) => w.editJobs((job) => Object.assign(job, { prompt_run_id: randomUUID() })),
  ],
  [
    "price",
    "shows a higher cost at the end",
    /card says 5 credits, but it cost 8 by the job/,
    (w) => w.editJobs((job) => Object.assign(job, { cost_credits: job.finished_at ? "8" : "0" })),
  ],
  [
    "price",
    "charges more, and shows no cost",
    /cost 15 by the wallet/,
    (w) => {
      w.editJobs((job) => delete job.cost_credits);
      w.edit(/^vision\./, () => void charge(w, 10));
    },
  ],
  [
    "charged-at-once",
    "charges when the job ends",
    /no cost, and the wallet was not charged/,
    (w) => {
      w.editJobs((job) => delete job.cost_credits);
      w.edit(/^vision\./, () => void charge(w, -5));
    },
  ],
  [
    "dispatch",
    "refuses every order",
    /order for flux2_pro_t2i gets a 422/,
    (w) => refusing(w, () => true, refusal(422)),
  ],
  ["dispatch", "never starts a job", /still queued/, (w) => Object.assign(w, { endFirstJob() {} })],
  [
    "blank-options",
    "refuses blanks",
    /gets a 422/,
    (w) => refusing(w, (body) => body.aspect_ratio === "", refusal(422)),
  ],
  [
    "blank-options",
    "fails a job with blanks",
    /its job failed/,
    (w) => Object.assign(w, { endFirstJob: (job) => Object.assign(job, { status: "failed" }) }),
  ],
  ["outputs", "lists no outputs", /listed no output/, (w) => w.backend.stub("jobs.outputs", [])],
  [
    "outputs",
    "lists outputs late",
    /only some time after/,
    (w) => {
      let looks = 0;
      w.on("jobs.outputs", (request, next) => (looks++ === 0 ? success(null) : next(request)));
    },
  ],
  [
    "fresh-upload",
    "keeps an upload pending for a moment",
    /409 at first/,
    (w) => {
      w.limits = { graceMs: 20_000 };
      refusing(w, (body) => body.reference_asset_ids, refusal(409), 1);
    },
  ],
  [
    "fresh-upload",
    "never takes an upload",
    /fresh upload gets a 404/,
    (w) => refusing(w, (body) => body.reference_asset_ids, refusal(404)),
  ],
  ["hidden-fields:model_id", "ties a job to a model", /names that model\. So you can use it/, () => {}],
  [
    "hidden-fields:model_id",
    "drops a model's id",
    /does not name that model\. So do not rely/,
    (w) => w.editJobs((job) => Object.assign(job, { model_id: null })),
  ],
  ["hidden-fields:owner_org_id", "takes an organisation", /is taken/, () => {}],
  ["hidden-fields:idempotency_key", "ignores a key", /makes two jobs\. So do not rely/, () => {}],
  [
    "hidden-fields:idempotency_key",
    "has a true idempotency key",
    /makes one job\. So you can use it/,
    (w) => {
      const answers = {};
      w.on(/^vision\./, (request, next) => {
        const key = JSON.parse(request.body).idempotency_key ?? randomUUID();
        answers[key] ??= next(request);
        return answers[key];
      });
    },
  ],
  [
    "refund",
    "keeps the credits",
    /left 5 credits unrefunded/,
    (w) => w.edit("jobs.cancel", () => void charge(w, 5)),
  ],
  [
    "refund",
    "refunds each cancel",
    /After a second cancel/,
    (w) => {
      const seen = new Set();
      w.edit("jobs.cancel", ({ id }) => void (seen.has(id) ? charge(w, -5) : seen.add(id)));
    },
  ],
  ["refresh", "refuses the refresh's body", /gets a 422/, (w) => w.on("auth.refresh", () => refusal(422))],
  [
    "refresh",
    "gives no new refresh token",
    /`refresh_token` is missing/,
    (w) => w.edit("auth.refresh", (pair) => void delete pair.refresh_token),
  ],

  [
    "worker-routes:internal.registerWorker",
    "has no worker routes",
    /answers with a 404/,
    (w) => w.on(/^internal\./, () => refusal(404)),
  ],
  [
    "worker-routes:internal.reclaimJob",
    "has no reclaim",
    /answers with a 404/,
    (w) => w.on("internal.reclaimJob", () => refusal(404)),
  ],
  [
    "worker-routes:internal.claimJob",
    "answers a claim in another shape",
    /`job_id` is missing/,
    (w) => w.edit("internal.claimJob", (claim) => void delete claim.job_id),
  ],
  [
    "first-claim",
    "has a quicker worker of its own",
    /Another worker had/,
    (w) =>
      w.on("internal.claimJob", (request, next) => {
        Object.assign(w.jobs().at(-1), { status: "running", claimed_by_worker_id: randomUUID() });
        return next(request);
      }),
  ],
  [
    "progress-keys",
    "keeps only `percent`",
    /does not keep `inoue_starts`, `inoue_steps`/,
    (w) =>
      w.on("internal.progress", (request, next) =>
        next({ ...request, body: '{"progress_json":{"percent":50}}' }),
      ),
  ],
  [
    "worker-upload",
    "lets only users upload",
    /gets a 403/,
    (w) =>
      w.backend.stub("assets.uploadUrl", ({ caller, original, refuse }) =>
        caller.role === "worker" ? refuse(403) : original(),
      ),
  ],
  ["completion", "requires every field", /gets a 422/, (w) => w.on("internal.complete", () => refusal(422))],
  [
    "lost-claim",
    "gives a 403",
    /`heartbeat` gets a 403/,
    (w) =>
      w.on("internal.heartbeat", async (request, next) => {
        const response = await next(request);
        return response.status === 409 ? refusal(403) : response;
      }),
  ],
];
