import type { Job } from "@inoue-ai/core";
import type { OutageWatch } from "./outage.ts";
import { duration, withProgress } from "./terminal/progress.ts";

/** Shows how one job is getting on while `work` runs. `work` passes `onProgress` to the SDK. */
export function withJobProgress<Result>(
  outage: OutageWatch,
  work: (onProgress: (job: Job) => void) => Promise<Result>,
): Promise<Result> {
  const startedAt = Date.now();
  let job: Job | undefined;
  function read() {
    // The fields of a job's progress are not published.
    const { percent } = Object(job?.progress_json);
    const state = outage.isWaiting ? "waiting for the Backend" : (job?.status ?? "starting");
    const fraction = typeof percent === "number" ? percent / 100 : undefined;
    return { text: `${state} · ${duration(Date.now() - startedAt)}`, fraction };
  }
  return withProgress(read, () =>
    work((latest) => {
      job = latest;
    }),
  );
}
