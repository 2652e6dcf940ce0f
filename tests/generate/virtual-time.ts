import { setImmediate as nextTurn, setTimeout as realSleep } from "node:timers/promises";
import { generateAll } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { onTestFinished, vi } from "vitest";
import { clientFor, collect, localBackend, memoryLogger } from "../support/setup.ts";
import { picture } from "./setup.ts";

const stepMs = 25;
export const minutes = (count) => count * 60_000;
export const sleep = (delayMs) => new Promise((resolve) => setTimeout(resolve, delayMs));

export async function until(condition) {
  while (!condition()) await sleep(stepMs);
}

/** Runs fake timers as fast as it can. They stand still during whatever is given to the function that it returns. */
function startClock() {
  vi.useFakeTimers({
    toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date", "performance"],
  });
  const held = new Set();
  let isOver = false;
  const running = (async () => {
    while (!isOver) {
      await nextTurn();
      if (held.size === 0) vi.advanceTimersByTime(stepMs);
      else await Promise.race([Promise.allSettled(held), realSleep(50)]);
    }
  })();
  onTestFinished(async () => {
    isOver = true;
    await running;
    vi.useRealTimers();
  });
  return (work) => {
    held.add(work);
    return work.finally(() => held.delete(work));
  };
}

let processes = 0;

/**
 * A strict Backend on a real socket, on a clock that skips every wait, so tests keep the SDK's default times.
 * Each `replica()` is the same user in another process: what the SDK knows is kept by address, and each has its own.
 */
export async function virtualBackend(options = {}) {
  const backend = await localBackend({ strict: true, autoRun: true, tokenTtlSeconds: 86_400, ...options });
  const accessToken = await backend.createToken();
  const [userId] = backend.state.accounts.keys();
  const logger = memoryLogger();
  const hold = startClock();

  function replica(...middleware) {
    const [baseUrl, sockets] = [`${backend.url}/process-${++processes}`, nodeTransport()];
    const transport = {
      async send(request, cancellation) {
        const url = request.url.replace(baseUrl, backend.url);
        const response = await hold(sockets.send({ ...request, url }, cancellation));
        // Node writes this header by the real clock.
        return { ...response, headers: { ...response.headers, date: new Date().toUTCString() } };
      },
      stream: (request, cancellation) => hold(sockets.stream(request, cancellation)),
      close: () => sockets.close(),
    };
    return clientFor(baseUrl, { accessToken, transport, middleware, logger });
  }
  const jobs = () => [...backend.state.jobs.values()];
  const liveJobs = () => jobs().filter(({ status }) => status !== "canceled");
  const events = () => logger.lines.map(({ event }) => event);
  return { backend, client: replica(), replica, jobs, liveJobs, userId, logger, events };
}

/** A middleware that holds back an operation's requests, or with `stage: "after"` its answers. */
export function slow(operation, delayMs, { stage = "before", times = Infinity } = {}) {
  return async (request, next, context) => {
    if (context.operation !== operation || times-- <= 0) return next(request);
    if (stage === "before") await sleep(delayMs);
    const response = await next(request);
    if (stage === "after") await sleep(delayMs);
    return response;
  };
}

/** A journal as a user would write one on a database's table. */
export function tableJournal(rows = [], toRow = (entry) => entry) {
  return {
    open: () => structuredClone(rows),
    append: (entry) => void rows.push(JSON.parse(JSON.stringify(toRow(entry)))),
  };
}

export const itemsOf = (count, inputOf = picture) =>
  Array.from({ length: count }, (_, key) => ({ key, input: inputOf(`take ${key}`) }));

export const runBatch = (client, items, options) => collect(generateAll(client, items, options));

/** How many results have each status. */
export function tally(results) {
  const counts = {};
  for (const { status } of results) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
