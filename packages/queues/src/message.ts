import { fieldOf } from "@inoue-ai/core/internal";
/** What a queue's message holds. */
export interface JobMessage {
  job_id: string;
  /** The trace that the run continues. */
  trace_id?: string | undefined;
}

const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const headerSafe = /^[ -~]{1,256}$/;

export function isJobId(value: unknown): value is string {
  return typeof value === "string" && uuid.test(value);
}

/** Throws if `data` names no job. A trace id that cannot go into a header is dropped, and the job still runs. */
export function checkMessage(data: unknown): JobMessage {
  const [job_id, trace_id] = [fieldOf(data, "job_id"), fieldOf(data, "trace_id")];
  if (job_id === undefined) {
    throw new Error("it has no job_id. Send { job_id }, or pass a readMessage that gives that");
  }
  if (!isJobId(job_id)) throw new Error("its job_id is not a UUID");
  return {
    job_id,
    trace_id: typeof trace_id === "string" && headerSafe.test(trace_id) ? trace_id : undefined,
  };
}
