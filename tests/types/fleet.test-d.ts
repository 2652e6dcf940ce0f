import {
  type Download,
  type InoueClient,
  type Job,
  type JobContext,
  runStep,
  startRecovery,
} from "@inoue-ai/core";
import { type BatchOptions, consumeBatch } from "@inoue-ai/queues/cloudflare";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;
declare const context: JobContext;
declare const options: BatchOptions;

test("a step's type is what JSON gives back", async () => {
  const value = await runStep(context, "a", async () => ({ id: "1", at: new Date(), tags: [1] }));
  expectTypeOf(value).toEqualTypeOf<{ id: string; at: string; tags: number[] }>();
});

test("onOrphan may take the job, or a second parameter of its own", () => {
  const adminToken = "admin";
  startRecovery(client, {
    adminToken,
    withJobs: true,
    onOrphan: (_, job) => expectTypeOf(job).toEqualTypeOf<Job | undefined>(),
  });
  const dispatch = (_: string, queueName = "jobs") => queueName;
  startRecovery(client, { adminToken, onOrphan: dispatch });
});

test("a batch's handler follows its kind", () => {
  consumeBatch({ messages: [] }, (job) => void expectTypeOf(job).toEqualTypeOf<Job>(), options);
  consumeBatch({ messages: [] }, (task) => void expectTypeOf(task).toEqualTypeOf<Download>(), {
    ...options,
    kind: "download",
  });
});

test("both can be wrapped under their own types", () => {
  const recover: typeof startRecovery = (given, settings) => {
    settings.onOrphan("1");
    return startRecovery(given, settings);
  };
  const consume: typeof consumeBatch = (batch, handler, settings) => consumeBatch(batch, handler, settings);
  expectTypeOf([recover, consume] as const).toEqualTypeOf<
    readonly [typeof startRecovery, typeof consumeBatch]
  >();
});
