// What docs/upgrading.md tells a program to write, where the page has no sample.
import {
  type GrokParams,
  type Handler,
  type HandlerContext,
  type InoueClient,
  type InoueWorker,
  type Job,
  type RecoveryOptions,
  startRecovery,
  type startWorker,
} from "@inoue-ai/core";
import type { consumeBatch, JobHandler } from "@inoue-ai/queues/cloudflare";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;
declare const job: Job;

test("named types stand in for those that were derived with Parameters", () => {
  expectTypeOf<InoueClient>().toExtend<Parameters<typeof startWorker>[0]>();
  expectTypeOf((options: RecoveryOptions) => startRecovery(client, options)).toBeFunction();
  expectTypeOf<JobHandler>().toExtend<Parameters<typeof consumeBatch<unknown>>[1]>();
  expectTypeOf<GrokParams>().toExtend<Parameters<typeof client.vision.grok>[0]>();
  expectTypeOf<GrokParams["aspect_ratio"]>().toExtend<string>();
});

test("an onOrphan may have a second parameter of its own, if it names its type", () => {
  startRecovery(client, {
    adminToken: "admin",
    onOrphan: (_id: string, priority: number = 1) => expectTypeOf(priority).toBeNumber(),
  });
});

test("a handler is called with a HandlerContext and two more fields", () => {
  const call = (handler: Handler<Job, string>, context: HandlerContext) =>
    handler(job, { ...context, attempt: 1, client });
  expectTypeOf(call).returns.toEqualTypeOf<string | Promise<string>>();
});

test("a fake needs only the methods that it picks", () => {
  expectTypeOf({ get: async () => job }).toExtend<Pick<InoueClient["jobs"], "get">>();
  const stub: Pick<InoueWorker, "runJob"> = {
    runJob: async () => ({ outcome: "skipped", done: true, reason: "finished", traceId: "test" }),
  };
  expectTypeOf(stub.runJob).toBeFunction();
});

test("a job's type is a key of a record of strings", () => {
  const counts: Record<string, number> = {};
  expectTypeOf(counts[job.job_type]).toEqualTypeOf<number | undefined>();
});
