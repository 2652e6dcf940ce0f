import type { Caller } from "../call/caller.ts";
import type { JobsResource } from "../generated/resources/jobs.ts";
import type { AssetPublic, Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import { endingOf } from "../task/task-phase.ts";
import { ListPoller } from "../waiting/list-poller.ts";
import { type WaitOptions, waitFor } from "../waiting/wait.ts";
import { JobError } from "../waiting/wait-errors.ts";

/** A job that has succeeded, with what it made. */
export interface FinishedJob extends Job {
  outputs: AssetPublic[];
}

/** `client.jobs`: following, cancelling and retrying jobs. */
export interface JobsWithWait extends JobsResource {
  /**
   * Polls a job until it has succeeded, through any outage, and gives it with its `outputs`. It throws a
   * {@link JobError} if the job ends in any other way. Giving up does not cancel the job.
   */
  wait(jobId: string, options?: WaitOptions): Promise<FinishedJob>;
}

export function extendJobs(methods: JobsResource, caller: Caller): Partial<JobsWithWait> {
  const poller = new ListPoller(methods.list);

  async function finish(jobId: string, job: Job, options: CallOptions): Promise<FinishedJob> {
    if (endingOf(job) !== "succeeded") throw new JobError(job);
    return { ...job, outputs: (await methods.outputs(jobId, options)) ?? [] };
  }

  const wait: JobsWithWait["wait"] = (jobId, options) =>
    waitFor(
      caller,
      {
        operation: "jobs.wait",
        get: (each) => methods.get(jobId, each),
        progressOf: (job) => [job.status, job.progress_json],
        finish: (job, each) => endingOf(job) && finish(jobId, job, each),
        hint: () => poller.watch(jobId),
      },
      options,
    );
  return { wait };
}
