import { generate, OrderError } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { describe, expect, test, vi } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { lostAnswer, lostRequest, picture, quick, shop, showJobs, withoutInput } from "./setup.ts";

/** Makes the Backend's clock seem to be ahead. */
const clockAhead = (skewOf) => async (request, next) => {
  const shift = (time, by) => new Date(Date.parse(time) + by).toISOString();
  const url = request.url.replace(
    /(start|end)=([^&]+)/g,
    (_, name, time) => `${name}=${shift(decodeURIComponent(time), -skewOf())}`,
  );
  const { status, headers, body } = await next({ ...request, url });
  const shifted = body.replace(
    /"created_at":"(.+?)"/g,
    (_, time) => `"created_at":"${shift(time, skewOf())}"`,
  );
  return {
    status,
    headers: { ...headers, date: new Date(Date.now() + skewOf()).toUTCString() },
    body: shifted,
  };
};

describe("when the answer to the order is lost", () => {
  /** Runs `work` after the order's request has been dropped, and before the search's first look. */
  function loseRequestWhile(backend, work) {
    let done;
    backend.inject(lostRequest);
    backend.stub("auth.me", async ({ original }) => {
      done ??= work();
      await done;
      return original();
    });
  }

  test.each([
    ["the answer is dropped", lostAnswer, 1],
    ["a gateway times out", { ...lostAnswer, drop: false, status: 504 }, 1],
    ["the request is dropped", lostRequest, 2],
    ["three requests are dropped", { ...lostRequest, times: 3 }, 4],
    ["the request is refused for now", { operation: "vision.flux", status: 429 }, 2],
  ])("and %s, one job is paid for", async (_, fault, requests) => {
    const { backend, client, paidJobs } = await shop();
    backend.inject(fault);
    backend.inject({ operation: "jobs.list", status: 503, times: 4 });
    const { id } = await generate(client, picture(), quick);
    expect([paidJobs().map((job) => job.id), requestsTo(backend, "vision.flux").length]).toEqual([
      [id],
      requests,
    ]);
  });

  test("a request that arrives late, within the settling time, is adopted", async () => {
    const { backend, connect, paidJobs } = await shop();
    const late = (request, next) => {
      if (request.method === "GET") return next(request);
      setTimeout(() => fetch(request.url, request), 400);
      throw new Error("a middleware has lost the answer");
    };
    await generate(connect().with({ middleware: [late] }), picture(), { settleMs: 10_000 });
    expect([paidJobs().length, requestsTo(backend, "jobs.list").length > 1]).toEqual([1, true]);
  });

  test("a colleague's job with the same input is not adopted", async () => {
    const { backend, client, paidJobs, addColleague } = await shop();
    const colleague = await addColleague();
    loseRequestWhile(backend, () => colleague.vision.flux(picture()));
    const { id } = await generate(client, picture(), quick);
    expect([paidJobs().map((job) => job.id), (await client.jobs.list()).total]).toEqual([[id], 2]);
  });

  test("the user's own job from long before is not adopted, and one from just before leaves a doubt", async () => {
    const { backend, client, twin, paidJobs } = await shop();
    const earlier = await twin.vision.flux(picture());
    backend.state.jobs.get(earlier.id).created_at = new Date(Date.now() - 500).toISOString();
    backend.inject({ ...lostRequest, times: 2 });
    expect(await failure(generate(client, picture(), quick))).toMatchObject({
      candidates: [{ id: earlier.id }],
    });
    backend.state.jobs.get(earlier.id).created_at = new Date(Date.now() - 60_000).toISOString();
    expect([(await generate(client, picture(), quick)).id === earlier.id, paidJobs().length]).toEqual([
      false,
      2,
    ]);
  });

  test("the job of another call, whose answer is still on its way, is not adopted", async () => {
    const { backend, client, paidJobs } = await shop();
    backend.inject({ operation: "vision.flux", delayMs: 1000, stage: "after" });
    const slow = generate(client, picture(), quick);
    await vi.waitFor(() => expect(paidJobs()).toHaveLength(1), 5000);
    paidJobs()[0].created_at = new Date(Date.now() + 500).toISOString();
    backend.inject(lostRequest);
    const ids = (await Promise.all([slow, generate(client, picture(), quick)])).map(({ id }) => id);
    expect([new Set(ids).size, paidJobs().length]).toEqual([2, 2]);
  });

  test.each([
    ["a plain call of the same client", ({ client }) => client.vision.flux(picture())],
    ["generate on another client of this process", ({ twin }) => generate(twin, picture())],
  ])("the job of %s is not adopted", async (_, order) => {
    const context = await shop();
    loseRequestWhile(context.backend, () => order(context));
    await generate(context.client, picture(), quick);
    expect(context.paidJobs()).toHaveLength(2);
  });

  test("equal orders that an earlier run left open are found one at a time", async () => {
    const { backend, client, paidJobs, path } = await shop();
    const run = (key) => generate(client, picture(), { key, journal: fileJournal(path), ...quick });
    backend.inject({ ...lostAnswer, times: 2 });
    backend.inject({ operation: "jobs.list", status: 403, times: 2 });
    for (const key of ["a", "b"]) await failure(run(key));
    expect([(await run("a")).id, (await run("b")).id]).toEqual(paidJobs().map(({ id }) => id));
  });

  test.each([5000, -5000])(
    "after our clock has been set by %i ms, nothing is paid for twice",
    async (stepMs) => {
      const { backend, client, paidJobs } = await shop();
      // The Backend shares this process's clock, so the step is made by moving its own the other way.
      let skewMs = 0;
      const stepped = client.with({ middleware: [clockAhead(() => skewMs)] });
      await generate(stepped, picture("first"));
      skewMs = -stepMs;
      backend.inject(lostAnswer);
      await generate(stepped, picture(), quick).catch(({ code }) => expect(code).toBe("order_in_doubt"));
      expect(paidJobs()).toHaveLength(2);
    },
  );

  test("an option that the Backend resolves does not rule the job out", async () => {
    const { backend, client, paidJobs } = await shop();
    await generate(client, picture("first"));
    showJobs(backend, (job) => ({ ...job, input_json: { ...job.input_json, aspect_ratio: "1:1" } }));
    backend.inject(lostAnswer);
    const { code } = await failure(generate(client, { ...picture(), aspect_ratio: "auto" }, quick));
    expect([code, paidJobs().length]).toEqual(["order_in_doubt", 2]);
  });

  test("equal orders that are lost together each end with a job of their own", async () => {
    const { backend, client, paidJobs } = await shop();
    backend.inject({ ...lostAnswer, times: 3 });
    backend.inject(lostRequest);
    const ids = (await Promise.all([1, 2, 3, 4, 5].map(() => generate(client, picture(), quick)))).map(
      ({ id }) => id,
    );
    expect([new Set(ids).size, paidJobs().length]).toEqual([5, 5]);
  });

  test("two jobs that fit are not guessed between", async () => {
    const { backend, client, twin, paidJobs } = await shop();
    loseRequestWhile(backend, () => Promise.all([1, 2].map(() => twin.vision.flux(picture()))));
    const error = await failure(generate(client, picture(), quick));
    expect([error instanceof OrderError, error.mayHaveSucceeded, paidJobs().length]).toEqual([true, true, 2]);
    for (const { id } of paidJobs()) expect(error.message).toContain(id);
  });

  test.each([
    ["leaves the input out", withoutInput],
    [
      "rewrites the prompt",
      (job) => ({ ...job, input_json: { ...job.input_json, prompt: "a tall white tower" } }),
    ],
    [
      "adds a field",
      (job) => ({ ...job, input_json: { ...job.input_json, reference_image_urls: ["https://a.test"] } }),
    ],
    ["does not name the user", (job) => ({ ...job, requested_by_user_id: null })],
    ["does not give the time", (job) => ({ ...job, created_at: null })],
  ])("and the Backend %s, it throws, and has paid once", async (_, change) => {
    const { backend, client, paidJobs } = await shop();
    showJobs(backend, change);
    backend.inject(lostAnswer);
    const error = await failure(generate(client, picture(), quick));
    expect([error.code, error.candidates.map(({ id }) => id)]).toEqual([
      "order_in_doubt",
      paidJobs().map(({ id }) => id),
    ]);
    expect(paidJobs()).toHaveLength(1);
  });

  test("the user's job with another prompt is no candidate, once the Backend has shown an input unchanged", async () => {
    const { backend, client, twin, paidJobs } = await shop();
    await generate(client, picture("first"));
    loseRequestWhile(backend, () => twin.vision.flux(picture("from the web app")));
    expect([(await generate(client, picture(), quick)).input_json.prompt, paidJobs().length]).toEqual([
      "a lighthouse",
      3,
    ]);
  });

  test.each([-3_600_000, -300, 3_600_000])(
    "and the Backend's clock is %i ms ahead, the job is still found",
    async (skewMs) => {
      const { backend, client, paidJobs } = await shop({}, { middleware: [clockAhead(() => skewMs)] });
      if (Math.abs(skewMs) < 1000) await generate(client, picture("first"));
      const before = paidJobs().length;
      backend.inject(lostAnswer);
      await generate(client, picture(), quick);
      expect(paidJobs()).toHaveLength(before + 1);
    },
  );

  test("and the list is refused, it throws with the cause", async () => {
    const { backend, client } = await shop();
    backend.inject(lostAnswer);
    backend.inject({ operation: "jobs.list", status: 403 });
    expect(await failure(generate(client, picture(), quick))).toMatchObject({
      code: "order_in_doubt",
      cause: { status: 403 },
    });
  });

  test("and the list shows fewer jobs than it counts, it does not order again", async () => {
    const { backend, client, paidJobs } = await shop();
    backend.inject(lostAnswer);
    backend.stub("jobs.list", async ({ original }) => ({ ...(await original()), items: null }));
    expect([(await failure(generate(client, picture(), quick))).code, paidJobs().length]).toEqual([
      "order_in_doubt",
      1,
    ]);
  });

  test("five times, it gives up, and says that nothing was paid for", async () => {
    const { backend, client } = await shop();
    backend.inject({ ...lostRequest, times: Infinity });
    expect(await failure(generate(client, picture(), { settleMs: 0 }))).toMatchObject({
      mayHaveSucceeded: false,
    });
    expect(requestsTo(backend, "vision.flux")).toHaveLength(5);
  });
});
