// The local Backend's own handlers, with no socket. Its tokens are unsigned, since signing would leave virtual time.
import { errorAnswer, successAnswer } from "../../packages/testing/src/backend/answer.ts";
import { operations } from "../../packages/testing/src/backend/contract.ts";
import { jobHandlers } from "../../packages/testing/src/backend/handlers/jobs.ts";
import { taskHandlers } from "../../packages/testing/src/backend/handlers/tasks.ts";
import { workerHandlers } from "../../packages/testing/src/backend/handlers/workers.ts";
import { Refusal } from "../../packages/testing/src/backend/refusal.ts";
import { createSeed } from "../../packages/testing/src/backend/seed.ts";
import { createState } from "../../packages/testing/src/backend/state.ts";

export const baseUrl = "http://backend.invalid";

const routes = new Map(
  operations.map((operation) => [`${operation.method} ${operation.path.replace(/{.*?}/, "{}")}`, operation]),
);

export function tokenFor(caller, exp) {
  return `none.${btoa(JSON.stringify({ ...caller, exp }))}.none`;
}

/** Workers send the same few URLs and tokens all day, and reading them anew would be much of the day's cost. */
function remembering(read) {
  const known = new Map();
  return (text) => {
    if (known.size > 10_000) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
}

const readCaller = remembering((authorization) => JSON.parse(atob(authorization.split(".")[1])));
const readUrl = remembering((url) => {
  const [path, query] = url.slice(baseUrl.length).split("?");
  const [id = ""] = /[\da-f-]{36}/.exec(path) ?? [];
  const numbered = ([name, value]) => [name, /^\d+$/.test(value) ? Number(value) : value];
  const parameters = Object.fromEntries([...new URLSearchParams(query)].map(numbered));
  return { id, parameters, template: id ? path.replace(id, "{}") : path };
});

/** What a request asks for. */
export function readRequest({ method, url, headers, body }) {
  const { id, parameters, template } = readUrl(url);
  return {
    operation: routes.get(`${method} ${template}`),
    id,
    parameters: { ...parameters },
    body: body ? JSON.parse(body) : {},
    caller: headers.authorization && readCaller(headers.authorization),
    traceId: headers["x-trace-id"],
  };
}

/** `observe` is called before each request that takes effect, and may give a function to call with its result. */
export function createBackend({ releaseTo, observe }) {
  const state = createState();
  const tokens = { sign: async (caller) => tokenFor(caller, Math.ceil(Date.now() / 1000) + 3600) };
  const world = { state, seed: createSeed(state), tokens, releaseTo, dispatch() {} };
  const handlers = { ...workerHandlers(world), ...taskHandlers(world), ...jobHandlers(world) };

  async function answer(call, { isSecretRefused }) {
    const { name, security, status } = call.operation;
    try {
      const isExpired = security === "bearer" && !(call.caller?.exp * 1000 > Date.now());
      // A worker whose secret is refused loses its token too. Otherwise it would be well for an hour more.
      const isRefused = isSecretRefused && (security === "bootstrapSecret" || call.caller?.role === "worker");
      if (isExpired || isRefused) throw new Refusal(401, "invalid credentials");
      const after = observe(call);
      const result = await handlers[name](call);
      after?.(result);
      return successAnswer(status, result, call);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return errorAnswer(error, call);
    }
  }
  return {
    state,
    seed: world.seed,
    cancel: (job_id) => handlers["jobs.cancel"]({ body: { job_id } }),
    answer,
  };
}
