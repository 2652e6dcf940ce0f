import { type InoueClient, InoueWorker, UsageError, type WorkerOptions } from "@inoue-ai/core";
import { type ConsumerOptions, checkCounts, createConsumer, type JobEnding } from "./consumer.ts";
import { Invocation } from "./invocation.ts";
import {
  type DownloadHandler,
  type JobHandler,
  runnerOf,
  type TaskKind,
  type TranscriptionHandler,
} from "./kinds.ts";
import type { JobMessage } from "./message.ts";
import { putBack, type QueueMessage, type QueueProducer } from "./put-back.ts";

export type {
  ConsumerOptions,
  DownloadHandler,
  JobEnding,
  JobHandler,
  JobMessage,
  QueueMessage,
  QueueProducer,
  TranscriptionHandler,
};

/** The part of a Cloudflare `MessageBatch` that {@link consumeBatch} uses. */
export interface QueueBatch<Data> {
  readonly messages: readonly QueueMessage<Data>[];
}

/** The settings of {@link consumeBatch}. */
export interface BatchOptions<Data = unknown> extends ConsumerOptions<Data> {
  /** Lends its settings. Its own credentials are left alone. */
  client: InoueClient;
  /** Give every batch the same `id`: no route removes a worker's record. */
  worker: WorkerOptions;
  /**
   * A binding to the same queue. With it, a message is put back as a new one. Without it, that takes
   * `message.retry()`, which counts towards the consumer's `max_retries`.
   */
  queue?: QueueProducer<Data> | undefined;
  /** How many jobs run side by side. An invocation has six connections, and heartbeats need one. Default: 5. */
  concurrency?: number | undefined;
}

/** As for jobs, with messages whose `job_id` is a content download's id. */
export function consumeBatch<Data>(
  batch: QueueBatch<Data>,
  handler: DownloadHandler,
  options: BatchOptions<Data> & { kind: "download" },
): Promise<JobEnding[]>;
/** As for jobs, with messages whose `job_id` is a transcription request's id. */
export function consumeBatch<Data>(
  batch: QueueBatch<Data>,
  handler: TranscriptionHandler,
  options: BatchOptions<Data> & { kind: "transcription" },
): Promise<JobEnding[]>;
/**
 * Runs the jobs of a Queue's `MessageBatch` side by side, and acknowledges or puts back each message.
 * It resolves to the endings of those that it acknowledged.
 */
export function consumeBatch<Data>(
  batch: QueueBatch<Data>,
  handler: JobHandler,
  options: BatchOptions<Data> & { kind?: "job" | undefined },
): Promise<JobEnding[]>;
export async function consumeBatch<Data>(
  batch: QueueBatch<Data>,
  handler: unknown,
  options: BatchOptions<Data> & { kind?: TaskKind | undefined },
): Promise<JobEnding[]> {
  if (!Array.isArray(batch?.messages)) throw new UsageError("the first argument must be a MessageBatch");
  if (typeof options?.client?.with !== "function") throw new UsageError("client must be an InoueClient");
  const {
    client,
    worker: given,
    queue,
    kind = "job",
    concurrency = 5,
    onError = logError,
    ...rest
  } = options;
  checkCounts({ concurrency });
  for (const callback of [onError, given?.onError ?? onError]) {
    if (typeof callback !== "function") throw new UsageError("onError must be a function");
  }

  const invocation = new Invocation((error) => {
    void worker.stop({ graceMs: 0, keepActive: true });
    return onError(error, { jobId: undefined, willRetry: true });
  });
  // Timers and promises end with their invocation, so no batch can share another's worker or token.
  const worker: InoueWorker = new InoueWorker(client.with({ accessToken: undefined }), {
    ...given,
    onError: invocation.watch(given?.onError),
  });
  const consume = createConsumer(runnerOf(kind, worker, handler), {
    ...rest,
    onError: invocation.watch(onError),
  });

  async function settle(message: QueueMessage<Data>): Promise<JobEnding[]> {
    const verdict = invocation.hasTimeForAJob
      ? await invocation.time(consume(message.body))
      : ({ action: "put back", delayMs: 0 } as const);
    // A queue has no way to fail a message at once, so one that can never run is dropped, after `onError`.
    if (verdict.action === "put back") await putBack(message, verdict.delayMs, queue);
    else message.ack();
    return verdict.action === "acknowledge" ? [verdict.ending] : [];
  }

  const endings: JobEnding[][] = [];
  const waiting = batch.messages.entries();
  async function lane(): Promise<void> {
    for (const [index, message] of waiting) endings[index] = await settle(message);
  }
  try {
    await Promise.all(Array.from({ length: Math.min(concurrency, batch.messages.length) }, lane));
    return endings.flat();
  } finally {
    // Other batches may be running under this id.
    await worker.stop({ keepActive: true });
  }
}

/** Without this default, a message could be dropped without a word. */
function logError(error: Error): void {
  console.error(String(error));
}
