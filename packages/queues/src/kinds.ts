import type {
  Download,
  DownloadCompleteParams,
  Handler,
  InoueWorker,
  Job,
  JobCompleteParams,
  Transcription,
  TranscriptionCompleteParams,
} from "@inoue-ai/core";
import { ensure } from "@inoue-ai/core/internal";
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
  ensure(Object.hasOwn(methods, kind), 'kind must be "job", "download" or "transcription"');
  const method = methods[kind];
  ensure(
    typeof worker?.[method] === "function",
    "the first argument must be an InoueWorker: did you await startWorker?",
  );
  ensure(typeof handler === "function", "the handler must be a function");
  return (id, options, onCall) => {
    const handle: JobHandler = (task, context) => {
      onCall({ job: kind === "job" ? task : undefined, context });
      return (handler as JobHandler)(task, context);
    };
    // Only `onEnd` needs to hear of the call. The public signatures have matched the handler to the kind.
    const given = options.onEnd ? handle : (handler as JobHandler);
    return (worker as InoueWorker)[method as "runJob"](id, given, options);
  };
}
