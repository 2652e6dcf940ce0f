import {
  type Download,
  type DownloadCompleteParams,
  type Handler,
  type InoueWorker,
  type Job,
  type JobCompleteParams,
  type Transcription,
  type TranscriptionCompleteParams,
  UsageError,
} from "@inoue-ai/core";
import type { RunTask } from "./consumer.ts";

/** Does a job's work, as for `worker.runJob`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` must fit
export type JobHandler = Handler<Job, JobCompleteParams | void>;

/** Does a content download's work, as for `worker.runDownload`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` must fit
export type DownloadHandler = Handler<Download, DownloadCompleteParams | void>;

/** Does a transcription's work, as for `worker.runTranscription`. */
export type TranscriptionHandler = Handler<Transcription, TranscriptionCompleteParams>;

/** The worker's method for each kind of task. */
const methods = { job: "runJob", download: "runDownload", transcription: "runTranscription" } as const;

/** The handler for each kind of task. */
export interface TaskHandlers {
  job: JobHandler;
  download: DownloadHandler;
  transcription: TranscriptionHandler;
}

export type TaskKind = keyof TaskHandlers;

export function runnerOf(kind: TaskKind, worker: Partial<InoueWorker>, handler: unknown): RunTask {
  if (!Object.hasOwn(methods, kind))
    throw new UsageError('kind must be "job", "download" or "transcription"');
  const method = methods[kind];
  if (typeof worker?.[method] !== "function") {
    throw new UsageError("the first argument must be an InoueWorker: did you await startWorker?");
  }
  if (typeof handler !== "function") throw new UsageError("the handler must be a function");
  return (id, options, onCall) => {
    const handle: JobHandler = (task, context) => {
      onCall({ job: kind === "job" ? task : undefined, context });
      return handler(task, context);
    };
    // The public signatures have matched the handler to the kind.
    return (worker as InoueWorker)[method as "runJob"](id, handle, options);
  };
}
