import type { InoueWorker } from "@inoue-ai/core";
import { type ConsumerOptions, createConsumer, type JobEnding, type RunTask } from "./consumer.ts";
import { type DownloadHandler, type JobHandler, runnerOf, type TranscriptionHandler } from "./kinds.ts";
import type { JobMessage } from "./message.ts";

export { type BullQueue, enqueueJob } from "./enqueue.ts";
export type { ConsumerOptions, DownloadHandler, JobEnding, JobHandler, JobMessage, TranscriptionHandler };

/** The part of a BullMQ `Job` that the processor uses. It fits BullMQ 5 and 6 alike. */
export interface BullMessage<Data> {
  data: Data;
  moveToDelayed(timestamp: number, token?: string): Promise<unknown>;
  /** Early versions of BullMQ 5 lack it. */
  moveToWait?(token?: string): Promise<unknown>;
  token?: string | undefined;
}

/** What a BullMQ `Worker` calls with each message. */
export type BullProcessor<Data> = (message: BullMessage<Data>, token?: string) => Promise<JobEnding>;

/**
 * Makes the processor for your own BullMQ `Worker`, or for the `process` method of a Nest `@Processor`.
 * A message completes once its job has ended on the Backend, and is put back until then.
 *
 * Give the `Worker` a `maxStalledCount` well above `maxCrashes`, and no `maxStartedAttempts`. Either makes BullMQ
 * fail a message without asking the processor, and the job must then wait for `startRecovery`.
 */
export function jobProcessor<Data = unknown>(
  worker: Pick<InoueWorker, "runJob">,
  handler: JobHandler,
  options?: ConsumerOptions<Data>,
): BullProcessor<Data> {
  return processorOf(runnerOf("job", worker, handler), options);
}

/** As {@link jobProcessor}, for a queue of content downloads. A message's `job_id` is the download's id. */
export function downloadProcessor<Data = unknown>(
  worker: Pick<InoueWorker, "runDownload">,
  handler: DownloadHandler,
  options?: ConsumerOptions<Data>,
): BullProcessor<Data> {
  return processorOf(runnerOf("download", worker, handler), options);
}

/** As {@link jobProcessor}, for a queue of transcriptions. A message's `job_id` is the request's id. */
export function transcriptionProcessor<Data = unknown>(
  worker: Pick<InoueWorker, "runTranscription">,
  handler: TranscriptionHandler,
  options?: ConsumerOptions<Data>,
): BullProcessor<Data> {
  return processorOf(runnerOf("transcription", worker, handler), options);
}

function processorOf<Data>(run: RunTask, options: ConsumerOptions<Data> | undefined): BullProcessor<Data> {
  // BullMQ renews a message's lock for as long as this process lives, so it is for us to let go of it.
  const consume = createConsumer((id, runOptions) => run(id, { ...runOptions, handBack: true }), options);
  return async (message, token = message.token) => {
    const verdict = await consume(message.data);
    if (verdict.action === "acknowledge") return verdict.ending;
    // BullMQ knows these two errors by their names, so there is no need to load a copy of it.
    if (verdict.action === "fail") throw Object.assign(verdict.error, { name: "UnrecoverableError" });
    // A delayed message goes to the idle worker whose clock is furthest ahead, and that may be this one, every time.
    // A waiting one goes to any. But it goes to the front, where it would stay if the others are busy. So both.
    const isToWait = verdict.isForAnother && message.moveToWait && Math.random() < 0.5;
    const moving = isToWait
      ? message.moveToWait?.(token)
      : message.moveToDelayed(Date.now() + verdict.delayMs, token);
    // If Redis is away, the message stays active without a lock, and BullMQ delivers it again as stalled.
    // Any other error would use up one of its attempts.
    await moving?.catch(() => {});
    throw Object.assign(new Error("inoue-sdk: the message was put back"), { name: "DelayedError" });
  };
}
