// Redis's own count of commands for one period's search for lost messages: the release f64bd34 against today.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { clientFor, requestsTo } from "../support/setup.ts";
import { releasedModule } from "./libraries.ts";
import { until } from "./redis.ts";
import { stageOn } from "./stage.ts";

const [workers, backlog, pages] = [30, 3000, 30];

/** `start` starts one process's part. The count ends once `isOver`, and Redis has been offered no job for 3 s. */
async function commandsOf(start, isOver) {
  const stage = await stageOn("bullmq");
  const { backend, redis, queueJobs } = stage;
  await queueJobs(backlog, { updated_at: "2020-01-01T00:00:00Z" });
  const lister = clientFor(backend.url, { accessToken: await backend.createToken(), timeoutMs: 120_000 });
  const offers = async () => Number(await redis.command("get", "bull:jobs:id")) - backlog;
  await redis.command("config", "resetstat");
  await Promise.all(Array.from({ length: workers }, () => start(stage, lister)));
  const listed = () => requestsTo(backend, "jobs.list").length;
  await until(() => expect(isOver(listed(), backend)).toBe(true), 400_000);
  for (let before; before !== (await offers()); await sleep(3000)) before = await offers();
  const counts = (await redis.command("info", "commandstats")).matchAll(/:calls=(\d+)/g);
  return {
    commands: [...counts].reduce((sum, [, calls]) => sum + Number(calls), 0),
    offers: await offers(),
    listed: listed(),
  };
}

test("with 30 workers and 3,000 queued jobs, recovery makes at most a twentieth of the release's commands", {
  timeout: 600_000,
}, async () => {
  // Everything that whole workers send is counted, and their slots stay busy.
  const today = await commandsOf(
    ({ startMember }, lister) =>
      startMember({
        timings: {},
        lister,
        concurrency: 1,
        handler: (_, { signal }) => sleep(600_000, undefined, { signal }),
      }),
    (listed, backend) =>
      listed >= pages - 1 && requestsTo(backend, "internal.listStaleRunningJobs").length >= workers,
  );

  // Of the released recipe, only recovery runs.
  const sdk = await import(releasedModule());
  const released = await commandsOf(
    ({ backend, redis }, lister) => {
      const recovery = sdk.startRecovery(
        new sdk.InoueClient({ baseUrl: backend.url, transport: sdk.nodeTransport() }),
        {
          adminToken: backend.adminToken,
          watchFirst: true,
          onOrphan: (jobId) => sdk.enqueueJob(redis.queue, jobId),
          listQueued: () => lister.jobs.list({ status: "queued", page_size: 100 }),
        },
      );
      onTestFinished(() => recovery.stop());
    },
    (listed) => listed >= workers * pages,
  );
  console.log({ today, released });
  expect(today.offers).toBeGreaterThan(backlog - 100);
  expect(today.commands).toBeLessThanOrEqual(released.commands / 20);
});
