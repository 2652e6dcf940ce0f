import assert from "node:assert/strict";
import { startBackend } from "@inoue-ai/testing";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { appModule } from "./app.js";

/** Boots the app on each platform, runs a job through it, and shuts it down. It gives the platforms that passed. */
export async function check(): Promise<string> {
  const passed = [];
  for (const adapter of [new ExpressAdapter(), new FastifyAdapter()]) {
    const backend = await startBackend();
    const app = await NestFactory.create(appModule(backend), adapter, { logger: false, abortOnError: false });
    await app.listen(0, "127.0.0.1");
    const url = await app.getUrl();
    try {
      const job = backend.seed.job();
      backend.requests.length = 0;
      const headers = { "content-type": "application/json", "x-trace-id": "from-outside" };
      await (
        await fetch(`${url}/run`, { method: "POST", headers, body: JSON.stringify({ id: job.id }) })
      ).text();
      assert.equal(job.status, "succeeded");
      assert.deepEqual(
        backend.requests.map(({ traceId }) => traceId),
        Array(4).fill("from-outside"),
      );

      assert.equal((await fetch(`${url}/health`)).status, 200);
      backend.inject({ operation: "system.ping", status: 500 });
      assert.equal((await fetch(`${url}/health`)).status, 503);
    } finally {
      await app.close().finally(backend.close);
    }
    assert.equal(backend.state.schedule.size, 1);
    assert.equal([...backend.state.workers.values()][0].status, "disabled");
    passed.push(adapter.getType());
  }
  return passed.join(" and ");
}
