import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { scriptedClient, settle, success } from "../fixtures/scripted-client.fixture.ts";
import { TransportError } from "../index.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function finish(promise) {
  const settled = settle(promise);
  await vi.runAllTimersAsync();
  return settled;
}

const failing = (status, headers = {}) => ({ status, headers, body: "" });
const gaps = (requests) => requests.slice(1).map(({ at }, index) => at - requests[index].at);

test("the retry decision follows the table, for any run of failures", async () => {
  const neverRan = ["connection_failed", 429];
  const mayHaveRun = ["connection_lost", "hang", 408, 500, 502, 503, 504];
  const final = { tls_error: false, 400: false, 401: false, 409: false, response_too_large: true, 501: true };
  const outcome = fc.constantFrom(
    200,
    ...neverRan,
    ...mayHaveRun,
    ...Object.keys(final).map((key) => Number(key) || key),
  );
  const method = fc.constantFrom("GET", "PUT", "DELETE", "POST", "PATCH");

  await fc.assert(
    fc.asyncProperty(
      fc.array(outcome, { minLength: 5, maxLength: 5 }),
      method,
      fc.integer({ min: 1, max: 5 }),
      async (outcomes, verb, attempts) => {
        const { client, requests } = scriptedClient(
          (_, number) => {
            const next = outcomes[number - 1];
            if (next === "hang") return new Promise(() => {});
            if (typeof next === "string") throw new TransportError({ code: next, message: next });
            return next === 200 ? success : failing(next);
          },
          { retry: { attempts, attemptTimeoutMs: 100 } },
        );
        const result = await finish(client.request(verb, "/any"));

        const retried = verb === "POST" || verb === "PATCH" ? neverRan : [...neverRan, ...mayHaveRun];
        const sent = outcomes.slice(
          0,
          1 + outcomes.findIndex((next, index) => !retried.includes(next) || index + 1 === attempts),
        );
        expect(requests).toHaveLength(sent.length);
        if (sent.at(-1) === 200) expect(result.data).toBe("done");
        else
          expect(result.mayHaveSucceeded).toBe(
            verb !== "GET" && sent.some((next) => mayHaveRun.includes(next) || final[next]),
          );
      },
    ),
    { seed: 4, numRuns: 1000 },
  );
});

test("the backoff doubles up to its cap, with jitter", async () => {
  const { client, requests } = scriptedClient(() => failing(503), {
    retry: { attempts: 20 },
    timeoutMs: Infinity,
  });
  await finish(client.jobs.list());
  gaps(requests).forEach((gap, index) => {
    const ceiling = Math.min(8000, 250 * 2 ** index);
    expect(gap).toBeGreaterThanOrEqual(ceiling / 2);
    expect(gap).toBeLessThanOrEqual(ceiling);
  });
  expect(new Set(gaps(requests).slice(5)).size).toBeGreaterThan(5);
});

test("Retry-After is obeyed, even above maxDelayMs, until it would pass the deadline", async () => {
  const { client, requests } = scriptedClient(() => failing(503, { "retry-after": "12" }), {
    retry: { attempts: 9 },
  });
  expect(await finish(client.jobs.list())).toMatchObject({ status: 503, retryAfterMs: 12_000 });
  expect(gaps(requests)).toEqual([12_000, 12_000]);
  expect(Date.now()).toBe(requests[2].at);
});

test.each([
  ["a transport that ignores cancellation", () => new Promise(() => {}), {}],
  ["a middleware that hangs", undefined, { middleware: [() => new Promise(() => {})] }],
  ["attempts and their waits", () => failing(503), { retry: { attempts: 100 } }],
])("the default deadline of 30 s covers %s", async (_, answer, options) => {
  const startedAt = Date.now();
  expect(await finish(scriptedClient(answer, options).client.jobs.list())).toMatchObject({ code: "timeout" });
  expect(Date.now() - startedAt).toBe(30_000);
});

test("whatever else a transport throws counts as sent", async () => {
  const cause = new Error("odd");
  const { client, requests } = scriptedClient(() => Promise.reject(cause));
  const error = await finish(client.request("POST", "/any"));
  expect(error).toMatchObject({ code: "connection_lost", mayHaveSucceeded: true });
  expect([error.cause === cause, requests.length]).toEqual([true, 1]);
});
