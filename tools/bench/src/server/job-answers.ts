import { envelope, job, workerId } from "../fixtures.ts";

const wholeJob = envelope(job);
const answers: Record<string, Buffer> = {
  claim: envelope({ job_id: job.id, status: "running", claimed_by_worker_id: workerId }),
  complete: envelope({ job_id: job.id, status: "succeeded", asset_ids: [job.id] }),
};

/** Answers as if every job were the worker's for the asking. */
export function answerJobRequest(path: string): Buffer {
  return answers[path.split("/")[4] ?? ""] ?? wholeJob;
}
