import { setTimeout as sleep } from "node:timers/promises";
import { circuitBreaker } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { connected, failure, post } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

describe.each(transports)("on the %s transport, the breaker", (_, create) => {
  async function opened(resetMs) {
    const middleware = [circuitBreaker({ failureThreshold: 2, resetMs })];
    const { backend, client } = await connected({ transport: create(), middleware, retry: false });
    backend.inject({ status: 503 });
    backend.inject({ drop: true });
    await failure(client.jobs.list());
    await failure(client.jobs.list());
    return { backend, client };
  }

  test("fails fast once it is open", async () => {
    const { backend, client } = await opened(60_000);
    expect(await failure(client.schedule.create(post))).toMatchObject({
      code: "circuit_open",
      mayHaveSucceeded: false,
    });
    expect(backend.requests).toHaveLength(2);
  });

  test("closes when its probe gets a 404", async () => {
    const { client } = await opened(10);
    await sleep(20);
    expect(await failure(client.jobs.get(crypto.randomUUID()))).toMatchObject({ status: 404 });
    expect(await Promise.all([client.jobs.list(), client.jobs.list()])).toHaveLength(2);
  });

  test("allows one probe at a time, and another after that one is aborted", async () => {
    const { backend, client } = await opened(10);
    await sleep(20);
    backend.inject({ delayMs: 60_000 });
    const controller = new AbortController();
    const probe = failure(client.jobs.list({}, { signal: controller.signal }));
    await vi.waitFor(() => expect(backend.requests).toHaveLength(3));
    expect(await failure(client.jobs.list())).toMatchObject({ code: "circuit_open" });
    controller.abort();
    await probe;
    expect((await client.jobs.list()).items).toEqual([]);
  });
});
