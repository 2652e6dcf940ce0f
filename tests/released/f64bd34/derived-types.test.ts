import {
  type BatchItem,
  type BatchResult,
  type ClientWith,
  type DownloadError,
  type FinishedJob,
  type GenerateAllOptions,
  type GenerateInput,
  type GenerateOptions,
  generate,
  generateAll,
  type Job,
  type Journal,
  type JournalEntry,
  OrderError,
  type OrderRequest,
  type RecoveryOptions,
  type RetryAfterError,
  type StepValue,
  type WorkflowRunError,
} from "@inoue-ai/core";
import type { fileJournal, saveAsset } from "@inoue-ai/node-adapter";
import { expect, expectTypeOf, test } from "vitest";
import { collect, connect, picture } from "./setup.js";

test("a wrapper takes its types from the functions that it wraps", async () => {
  const { client } = await connect();
  const lean: ClientWith<"jobs" | "vision"> = client;
  const orderer: Parameters<typeof generate>[0] = lean;
  const options: Parameters<typeof generate>[2] = { settleMs: 100, journal: undefined, key: undefined };
  const order = (input: GenerateInput<"flux2_pro_t2i">): Promise<FinishedJob> =>
    generate(orderer, input, options);
  const runAll = (...args: Parameters<typeof generateAll>) => collect(generateAll(...args));
  const [job, results] = await Promise.all([
    order(picture("one")),
    runAll(lean, [{ key: 1, input: picture("two") }]),
  ]);

  expect(job.outputs).toHaveLength(1);
  expect(results).toMatchObject([{ key: 1, status: "succeeded" }]);
});

test("one object of options serves a single job and a batch", async () => {
  const { client } = await connect();
  interface ShopOptions extends GenerateOptions {
    shop: string;
  }
  const all: ShopOptions = {
    shop: "7",
    key: undefined,
    cancelOnAbort: false,
    intervalMs: 50,
    retry: { attempts: 2 },
  };
  const { shop: _, key: __, ...shared } = all;
  const forBatch: GenerateAllOptions = { ...shared, concurrency: undefined, maxCredits: undefined };

  expect(await collect(generateAll(client, [{ key: 1, input: picture("one") }], forBatch))).toMatchObject([
    { status: "succeeded" },
  ]);
});

test("a test builds results and errors of its own", async () => {
  const { backend } = await connect();
  const job: Job = backend.seed.job();
  const item: BatchItem = { key: "a", input: picture("one") };
  const cause = new Error("lost");
  class ShopOrderError extends OrderError {
    readonly shop = "7";
  }
  const results: BatchResult[] = [
    { key: "a", item, status: "succeeded", job: { ...job, outputs: [] }, outputs: [] },
    { key: "a", item, status: "failed", job, error: cause },
    { key: "a", item, status: "not_started", error: cause },
    { key: "a", item, status: "in_doubt", error: new OrderError([]) },
    { key: "a", item, status: "in_doubt", error: new ShopOrderError([job], cause) },
  ];

  expect(results.at(-1)?.error).toMatchObject({
    code: "order_in_doubt",
    candidates: [job],
    cause,
    shop: "7",
  });
  expect(results.at(-1)?.error).toBeInstanceOf(OrderError);
});

test("the closed unions have the members that a table lists", () => {
  expectTypeOf<BatchResult["status"]>().toEqualTypeOf<"succeeded" | "failed" | "in_doubt" | "not_started">();
  expectTypeOf<JournalEntry["state"]>().toEqualTypeOf<"ordering" | "ordered" | "not_ordered">();
  expectTypeOf<OrderError["code"]>().toEqualTypeOf<"order_in_doubt">();
  expectTypeOf<RetryAfterError["code"]>().toEqualTypeOf<"retry_after">();
  expectTypeOf<DownloadError["code"]>().toEqualTypeOf<"download_failed" | "download_canceled">();
  expectTypeOf<WorkflowRunError["code"]>().toEqualTypeOf<"run_failed" | "run_canceled" | "run_stuck">();
});

test("what a user builds needs no more than it did", () => {
  expectTypeOf<{ key: string; state: "not_ordered" }>().toExtend<JournalEntry>();
  expectTypeOf<{ at: number; timeout_ms: number }>().toExtend<OrderRequest>();
  expectTypeOf<{ open(): JournalEntry[]; append(): void }>().toExtend<Journal>();
  expectTypeOf<{ adminToken: string; onOrphan(id: string, job?: Job): void }>().toExtend<
    RecoveryOptions<Job>
  >();
});

test("what a user reads has the type that it had", () => {
  expectTypeOf<NonNullable<GenerateOptions["journal"]>>().toEqualTypeOf<Journal>();
  expectTypeOf<NonNullable<GenerateAllOptions["journal"]>>().toEqualTypeOf<Journal>();
  expectTypeOf<GenerateOptions["key"]>().toEqualTypeOf<string | number | undefined>();
  expectTypeOf<ReturnType<typeof fileJournal>>().toExtend<Journal>();
  expectTypeOf<Awaited<ReturnType<typeof generate>>>().toEqualTypeOf<FinishedJob>();
  expectTypeOf<Awaited<ReturnType<typeof saveAsset>>>().toEqualTypeOf<string>();
  expectTypeOf<StepValue<{ at: Date }>>().toEqualTypeOf<{ at: string }>();
});
