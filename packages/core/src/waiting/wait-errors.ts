import { isRecord } from "../checks/values.ts";
import { InoueError } from "../errors.ts";
import type { Download, Job, WorkflowRun } from "../generated/schemas.ts";
import { endingOf } from "../task/task-phase.ts";

type Ended = { id: string; status: string };

const wasCancelled = (record: Ended): boolean => endingOf(record) === "canceled";

/** `account` is the Backend's, as a text or as an object with a `message`. */
function messageOf(noun: string, record: Ended, account: unknown): string {
  const why = isRecord(account) ? account.message : account;
  const otherwise = record.status === "failed" ? "failed" : `ended as ${record.status}`;
  const ending = wasCancelled(record) ? "was cancelled" : otherwise;
  return `inoue-sdk: the ${noun} ${record.id} ${ending}${why && typeof why === "string" ? `: ${why}` : ""}`;
}

/** The job that was waited for has ended without success. Any ending but a cancel is `job_failed`. */
export class JobError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "JobError";

  declare readonly code: "job_failed" | "job_canceled";
  /** The job as it ended. Its `error_json` has the Backend's account. */
  declare readonly job: Job;

  constructor(job: Job, traceId?: string) {
    super(messageOf("job", job, job.error_json));
    this.code = wasCancelled(job) ? "job_canceled" : "job_failed";
    this.job = job;
    this.traceId = traceId;
  }
}

/** The content download that `downloads.wait` waited for has failed, or was cancelled. */
export class DownloadError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "DownloadError";

  readonly code: "download_failed" | "download_canceled";
  /** The download as it ended. Its `error_json` has the Backend's account. */
  readonly download: Download;

  constructor(download: Download) {
    super(messageOf("download", download, download.error_json));
    this.code = wasCancelled(download) ? "download_canceled" : "download_failed";
    this.download = download;
  }
}

/** The run that `workflows.waitRun` waited for has failed, was cancelled, or is stuck at a step. */
export class WorkflowRunError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "WorkflowRunError";

  readonly code: "run_failed" | "run_canceled" | "run_stuck";
  /** The run as it was last seen. Steps that did complete have their `output_asset_ids`. */
  readonly run: WorkflowRun;

  constructor(run: WorkflowRun, stuckAt?: { node_id: string; status: string }) {
    super(
      stuckAt
        ? `inoue-sdk: the run ${run.id} is stuck: its step ${stuckAt.node_id} is ${stuckAt.status}, and no route can move it on`
        : messageOf("run", run, run.error || run.steps?.find((step) => step.error)?.error),
    );
    this.code = stuckAt ? "run_stuck" : wasCancelled(run) ? "run_canceled" : "run_failed";
    this.run = run;
  }
}
