import { randomUUID } from "node:crypto";
import { onTestFinished, vi } from "vitest";
import { routes } from "../../packages/cli/src/doctor/contract.ts";
import { examine } from "../../packages/cli/src/doctor/examine.ts";
import { clientFor, localBackend } from "../support/setup.ts";

const quickLimits = { settleMs: 30, jobMs: 30, graceMs: 30, pollMs: 5 };
/** The checks go by these. A test that reads no other route is several times as quick. */
const usedRoutes = ["/v1/system/enums", "/v1/credits/rate-cards"];

export const everything = { spend: true, worker: true, yes: true };

export const success = (data, meta = {}) => ({
  status: 200,
  headers: {},
  body: JSON.stringify({ ok: true, data, meta: { trace_id: "t", version: "v", ...meta } }),
});

export const refusal = (status, error = {}) => ({
  status,
  headers: {},
  body: JSON.stringify({
    ok: false,
    error: { code: "refused", message: "no", ...error },
    meta: { trace_id: "t", version: "v" },
  }),
});

/**
 * A local Backend, and a user who has a saved login, a model and an organisation. The first job that is ordered
 * succeeds when it is first read, and the others stay queued, so that no test races a timer.
 */
export async function account({ readsAll = false, ...options } = {}) {
  const backend = await localBackend({ strict: true, credits: 100, ...options });
  const credentials = { email: "aiko.tanaka@example.com", password: "a-long-password" };
  const user = backend.seed.user(credentials);
  const own = clientFor(backend.url);
  const tokens = await own.auth.login(credentials);

  const notes = [];
  const spy = vi.spyOn(console, "error").mockImplementation((line) => notes.push(line));
  onTestFinished(() => spy.mockRestore());

  /** What stands between the doctor and the Backend, newest first. Unlike a stub, it may break the contract. */
  const layers = [];
  const on = (name, layer) => layers.unshift({ name, layer });
  const proxy = (request, next, { operation, route }) => {
    const name =
      operation === "request"
        ? (routes.find(({ path, method }) => path === route && method === "GET")?.name ?? `GET ${route}`)
        : operation;
    const fitting = layers.filter((each) => (each.name.test ? each.name.test(name) : each.name === name));
    if (!readsAll && operation === "request" && !usedRoutes.includes(route) && fitting.length === 0) {
      return refusal(501);
    }
    return fitting.reduceRight(
      (inner, { layer }) =>
        (sent) =>
          layer(sent, inner),
      next,
    )(request);
  };
  /** `change` edits the data of each success in place, or returns other data. */
  const edit = (name, change) =>
    on(name, async (request, next) => {
      const response = await next(request);
      const json = JSON.parse(response.body);
      if (!json.ok) return response;
      return { ...response, body: JSON.stringify({ ...json, data: change(json.data, json) ?? json.data }) };
    });

  function succeed(job) {
    Object.assign(job, { status: "succeeded", finished_at: new Date().toISOString() });
    backend.state.outputs.set(job.id, [backend.seed.file("0123456789", { owner_user_id: user.id }).id]);
    return job;
  }
  const jobs = () => [...backend.state.jobs.values()];
  const stopping = new AbortController();
  const world = {
    backend,
    user,
    tokens,
    own,
    notes,
    on,
    edit,
    jobs,
    stopping,
    succeed,
    /** What happens to the first job when it is first read. */
    endFirstJob: succeed,
    hasStarted: false,
    /** Changes each job that a user is shown. */
    editJobs: (change) =>
      edit(/^(vision\.|jobs\.(get|list|cancel)$)/, (data) => {
        for (const job of data.id ? [data] : (data.items ?? [])) change(job);
      }),
    /** A job from before the run. */
    oldJob: async (prompt = "a lighthouse") => {
      const { id } = await own.vision.flux({ job_type: "flux2_pro_t2i", prompt });
      return succeed(backend.state.jobs.get(id));
    },
    async run(flags = {}, connection = {}) {
      const jobsBefore = jobs().length;
      backend.requests.length = 0;
      layers.push({
        name: "jobs.get",
        layer(request, next) {
          const first = jobs()[jobsBefore];
          if (first?.status === "queued" && request.url.endsWith(first.id)) world.endFirstJob(first);
          return next(request);
        },
      });
      async function connect({ middleware }) {
        const client = clientFor(connection.baseUrl ?? backend.url, {
          middleware: [...middleware, proxy],
          retry: false,
        });
        client.auth.setTokens(connection.tokens ?? tokens);
        const { adminToken, bootstrapSecret } = { ...backend, ...connection };
        return { client, source: "login", adminToken, bootstrapSecret };
      }
      const start = () => Object.assign(world, { hasStarted: true });
      const context = { flags, signal: stopping.signal, connect, start };
      const { checks, isWhole } = await examine(context, { ...quickLimits, ...connection.limits });
      return { checks, isWhole, of: (id) => checks.find((check) => check.id === id) };
    },
  };

  const org = {
    id: randomUUID(),
    name: "Studio",
    role: "owner",
    status: "active",
    icon_url: null,
    membership_id: randomUUID(),
  };
  edit("auth.me", (me) => ({ ...me, orgs: [org] }));
  // Only the id is read, and only by the call that asks for one model.
  on("models.list", (request, next) =>
    request.url.includes("page_size") ? success({ items: [{ id: randomUUID() }] }) : next(request),
  );
  return world;
}

/** Makes the Backend answer a GET of a path that takes only other methods with a 405, as many routers do. */
export function answersWrongMethods({ on }, missingPath = "") {
  on(/^GET /, (request) => refusal(missingPath && request.url.endsWith(missingPath) ? 404 : 405));
}

/** Makes the Backend take the three hidden fields, which the local one refuses. */
export function takesHiddenFields({ on, backend }) {
  on(/^vision\./, async (request, next) => {
    const { model_id, owner_org_id, idempotency_key, ...body } = JSON.parse(request.body);
    const response = await next({ ...request, body: JSON.stringify(body) });
    const json = JSON.parse(response.body);
    if (model_id && json.ok)
      for (const job of [json.data, backend.state.jobs.get(json.data.id)]) job.model_id = model_id;
    return { ...response, body: JSON.stringify(json) };
  });
}
