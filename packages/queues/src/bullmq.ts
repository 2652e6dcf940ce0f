import type { InoueWorker } from "@inoue-ai/core";
import type { BullMessage } from "./bull-message.ts";
import { type ConsumerOptions, createConsumer, type JobEnding, type RunTask } from "./consumer.ts";
import { type DownloadHandler, type JobHandler, runnerOf, type TranscriptionHandler } from "./kinds.ts";
import type { JobMessage } from "./message.ts";
import { passingOn } from "./pass-on.ts";

export { type BullQueue, enqueueJob } from "./enqueue.ts";
export type {
  BullMessage,
  ConsumerOptions,
  DownloadHandler,
  JobEnding,
  JobHandler,
  JobMessage,
  TranscriptionHandler,
};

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
  // BullMQ renews a message's lock for as long as this process lives, so a worker that is cut off must hand it back.
  const consume = createConsumer(
    (id, runOptions, onCall) => run(id, { ...runOptions, handBack: true }, onCall),
    options,
  );
  return passingOn(consume);
}
