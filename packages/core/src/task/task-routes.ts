import type { InternalMethods } from "../generated/resources/internal.ts";
import type {
  Download,
  DownloadCompleteParams,
  FailParams,
  Job,
  JobCompleteParams,
  ProgressParams,
  Transcription,
  TranscriptionCompleteParams,
} from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";

type TaskMethods = Omit<InternalMethods, "registerWorker" | "workerToken" | "setWorkerStatus">;

/** What jobs, downloads and transcriptions have in common. */
export interface TaskState {
  status: string;
  claimed_by_worker_id?: string | null;
  claimed_at?: string | null;
  last_heartbeat_at?: string | null;
  updated_at?: string | null;
  finished_at?: string | null;
  progress_json?: unknown;
}

/** The routes of one kind of task. All three kinds live the same life under different names. */
export interface TaskRoutes<Task extends TaskState, Completion> {
  operation: string;
  /** Whether the Backend has a route that releases a dead worker's tasks of this kind. */
  hasRelease: boolean;
  get(id: string, options: CallOptions): Promise<Task>;
  claim(id: string, options: CallOptions): Promise<TaskState>;
  /** Takes a task that is running with no holder. */
  reclaim(id: string, options: CallOptions): Promise<TaskState>;
  heartbeat(id: string, options: CallOptions): Promise<unknown>;
  progress(id: string, params: ProgressParams, options: CallOptions): Promise<unknown>;
  complete(id: string, params: Completion, options: CallOptions): Promise<unknown>;
  fail(id: string, params: FailParams, options: CallOptions): Promise<unknown>;
}

export function jobRoutes(internal: TaskMethods): TaskRoutes<Job, JobCompleteParams> {
  return {
    operation: "worker.runJob",
    hasRelease: true,
    get: internal.getJob,
    claim: internal.claimJob,
    reclaim: internal.reclaimJob,
    heartbeat: internal.heartbeat,
    progress: internal.progress,
    complete: internal.complete,
    fail: internal.fail,
  };
}

export function downloadRoutes(internal: TaskMethods): TaskRoutes<Download, DownloadCompleteParams> {
  return {
    operation: "worker.runDownload",
    hasRelease: false,
    get: internal.getDownload,
    claim: internal.claimDownload,
    reclaim: internal.reclaimDownload,
    heartbeat: internal.downloadHeartbeat,
    progress: internal.downloadProgress,
    complete: internal.completeDownload,
    fail: internal.failDownload,
  };
}

export function transcriptionRoutes(
  internal: TaskMethods,
): TaskRoutes<Transcription, TranscriptionCompleteParams> {
  return {
    operation: "worker.runTranscription",
    hasRelease: false,
    get: internal.getTranscription,
    claim: internal.claimTranscription,
    reclaim: internal.reclaimTranscription,
    heartbeat: internal.transcriptionHeartbeat,
    progress: internal.transcriptionProgress,
    complete: internal.completeTranscription,
    fail: internal.failTranscription,
  };
}
