import type {
  FluxInput,
  HttpMethod,
  InoueClient,
  InoueWorker,
  Job,
  JobError,
  LogLevel,
  RunOptions,
  RunReason,
  RunResult,
  SdkError,
  TransportError,
  TransportErrorCode,
  UsageError,
  WebhookErrorCode,
  WorkerErrorContext,
  WorkerStatusReport,
} from "@inoue-ai/core";
import type { JobEnding } from "@inoue-ai/queues/bullmq";
import { expect, expectTypeOf, test } from "vitest";
import { connect, connectWorker } from "./setup.js";

function describeRun(run: RunResult<unknown>): string {
  switch (run.outcome) {
    case "succeeded":
      return "done";
    case "failed":
      return String(run.error);
    case "skipped":
    case "lost":
      return reasons[run.reason];
    default:
      return run satisfies never;
  }
}

const reasons: Record<RunReason, string> = {
  finished: "over",
  held: "busy",
  canceled: "called off",
  taken: "moved",
  stopped: "cut short",
};

const isWorthRetrying: Record<TransportErrorCode, boolean> = {
  timeout: true,
  aborted: false,
  connection_failed: true,
  connection_lost: true,
  tls_error: false,
  invalid_response: false,
  response_too_large: false,
  circuit_open: true,
  rate_limited: true,
};

test("a switch covers every outcome, and a table every reason", async () => {
  const { backend, worker } = await connectWorker();
  const { id } = backend.seed.job();

  expect(describeRun(await worker.runJob(id, () => {}))).toBe("done");
  expect(describeRun(await worker.runJob(id, () => {}))).toBe("over");
});

test("a table covers every code of a TransportError", async () => {
  const { client } = await connect();
  const lookUp = (error: TransportError) => isWorthRetrying[error.code];

  expect(await client.jobs.get("1", { signal: AbortSignal.abort() }).catch(lookUp)).toBe(false);
});

test("the other closed unions have the members that a table lists", () => {
  expectTypeOf<JobEnding["outcome"]>().toEqualTypeOf<"succeeded" | "failed" | "skipped" | "lost">();
  expectTypeOf<JobEnding["reason"]>().toEqualTypeOf<RunReason | undefined>();
  expectTypeOf<WorkerStatusReport["state"]>().toEqualTypeOf<"new" | "active" | "stopping" | "stopped">();
  expectTypeOf<WorkerErrorContext["stage"]>().toEqualTypeOf<
    "heartbeat" | "claim" | "read" | "progress" | "complete" | "fail" | "stop"
  >();
  expectTypeOf<JobError["code"]>().toEqualTypeOf<"job_failed" | "job_canceled">();
  expectTypeOf<JobError["job"]>().toEqualTypeOf<Job>();
  expectTypeOf<NonNullable<SdkError["reason"]>>().toEqualTypeOf<"unknown_id">();
  expectTypeOf<NonNullable<TransportError["reason"]>>().toEqualTypeOf<"no_credentials">();
  expectTypeOf<NonNullable<UsageError["reason"]>>().toEqualTypeOf<"worker_stopping">();
  expectTypeOf<HttpMethod>().toEqualTypeOf<"GET" | "POST" | "PUT" | "PATCH" | "DELETE">();
  expectTypeOf<LogLevel>().toEqualTypeOf<"debug" | "info" | "warn" | "error">();
  expectTypeOf<WebhookErrorCode>().toEqualTypeOf<
    | "invalid_secret"
    | "invalid_option"
    | "invalid_body"
    | "missing_header"
    | "malformed_header"
    | "timestamp_out_of_range"
    | "signature_mismatch"
    | "invalid_json"
  >();
});

test("a wrapper takes its types from the methods that it wraps", async () => {
  const { backend, client, worker } = await connectWorker();
  type Input = Parameters<InoueClient["vision"]["flux"]>[0];
  type Finished = Awaited<ReturnType<InoueClient["jobs"]["wait"]>>;
  type Listed = Awaited<ReturnType<InoueClient["jobs"]["list"]>>["items"][number];
  const input: Input = { job_type: "flux2_pro_t2i", prompt: "a lighthouse" } satisfies FluxInput;
  const options: Parameters<InoueWorker["runJob"]>[2] = { attempts: 2 } satisfies RunOptions;
  const wait = (...args: Parameters<InoueClient["jobs"]["wait"]>): Promise<Finished> =>
    client.jobs.wait(...args);

  const job: Listed = await client.vision.flux(input);
  await worker.runJob(job.id, () => {}, options);
  const expected: Finished = { ...job, outputs: [] };
  expect(await wait(job.id, { intervalMs: 10 })).toMatchObject({
    id: expected.id,
    outputs: expected.outputs,
  });
  expect(backend.state.jobs.size).toBe(1);
});

test("the client's options are taken from its constructor", () => {
  type Options = ConstructorParameters<typeof InoueClient>[0];

  expectTypeOf<Pick<Options, "baseUrl" | "transport">>().toExtend<Options>();
  expectTypeOf<Options["baseUrl"]>().toEqualTypeOf<string>();
  expectTypeOf<ReturnType<InoueClient["with"]>>().toEqualTypeOf<InoueClient>();
});
