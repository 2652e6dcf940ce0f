import { type InoueClient, InoueWorker, type WorkerOptions } from "@inoue-ai/core";
import { ensure } from "@inoue-ai/core/internal";
import { type ConsumerOptions, checkCounts, createConsumer, type JobEnding } from "./consumer.ts";
import {
  type DownloadHandler,
  type JobHandler,
  runnerOf,
  type TaskHandlers,
  type TaskKind,
  type TranscriptionHandler,
} from "./kinds.ts";
import type { JobMessage } from "./message.ts";
import { putBack, type QueueMessage, type QueueProducer } from "./put-back.ts";
import { SubrequestLimit } from "./subrequest-limit.ts";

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

/** The settings of {@link consumeBatch}. */
export interface BatchOptions<Data = unknown> extends ConsumerOptions<Data> {
  /** The batch's worker uses a copy of this client. The client's own credentials are left alone. */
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

/** A job that starts late would have less of the invocation's 15 minutes, and being cut off counts as a crash. */
const latestStartMs = 30_000;
/** A job that is only waiting for its provider by then is given up in good order. */
const drainAfterMs = 14 * 60_000;

/**
 * Runs the jobs of a Queue's `MessageBatch` side by side, and acknowledges or puts back each message.
 * It resolves to the endings of those that it acknowledged.
 */
export async function consumeBatch<Data, Kind extends TaskKind = "job">(
  batch: { readonly messages: readonly QueueMessage<Data>[] },
  handler: TaskHandlers[Kind],
  options: BatchOptions<Data> & {
    /** What a message's `job_id` names. Default: `job`. */
    kind?: Kind | undefined;
  },
): Promise<JobEnding[]> {
  ensure(Array.isArray(batch?.messages), "the first argument must be a MessageBatch");
  ensure(typeof options?.client?.with === "function", "client must be an InoueClient");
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
    ensure(typeof callback === "function", "onError must be a function");
  }

  const limit = new SubrequestLimit((error) => {
    void worker.stop({ graceMs: 0, keepActive: true });
    return onError(error, { jobId: undefined, willRetry: true });
  });
  // Timers and promises end with their invocation, so no batch can share another's worker or token.
  const worker: InoueWorker = new InoueWorker(client.with({ accessToken: undefined }), {
    ...given,
    onError: limit.watch(given?.onError),
  });
  const consume = createConsumer(runnerOf(kind, worker, handler), {
    ...rest,
    onError: limit.watch(onError),
  });

  async function settle(message: QueueMessage<Data>): Promise<JobEnding[]> {
    const verdict = await consume(message.body);
    // A queue has no way to fail a message at once, so one that can never run is dropped, after `onError`.
    if (verdict.action === "put back") await putBack(message, verdict.delayMs, queue);
    else message.ack();
    return verdict.action === "acknowledge" ? [verdict.ending] : [];
  }

  const endings: JobEnding[][] = [];
  const waiting = batch.messages.entries();
  const putBacks: Promise<void>[] = [];
  async function lane(): Promise<void> {
    for (const [index, message] of waiting) endings[index] = await settle(message);
  }
  function passOnTheRest(): void {
    for (const [, message] of waiting) putBacks.push(putBack(message, 0, queue));
  }
  const timers = [setTimeout(passOnTheRest, latestStartMs), setTimeout(() => worker.drain(), drainAfterMs)];
  try {
    await Promise.all(Array.from({ length: Math.min(concurrency, batch.messages.length) }, lane));
    await Promise.all(putBacks);
    return endings.flat();
  } finally {
    for (const timer of timers) clearTimeout(timer);
    // Other batches may be running under this id.
    await worker.stop({ keepActive: true });
  }
}

/** Without this default, a message could be dropped without a word. */
function logError(error: Error): void {
  console.error(String(error));
}
