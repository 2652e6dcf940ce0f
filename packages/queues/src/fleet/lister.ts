import type { ClientWith, Job } from "@inoue-ai/core";
import type { SharedKeys } from "./shared-keys.ts";

/** A long list puts the next one off, as it does for a single recovery. */
const restPerJobMs = 50;

/** Lists the fleet's queued jobs, unless another of its processes has done so within the period. */
export async function* listInTurn(
  lister: ClientWith<"jobs">,
  jobTypes: string[] | undefined,
  keys: SharedKeys,
  periodMs: number,
): AsyncGenerator<Job> {
  const turn = `lister-${jobTypes ?? "all"}`;
  if (!(await keys.take(turn, periodMs))) return;
  let listed = 0;
  try {
    for (const type of jobTypes ?? [undefined]) {
      for await (const job of lister.jobs.list({ status: "queued", type, page_size: 100 })) {
        listed++;
        yield job;
      }
    }
  } catch (error) {
    // This process may be cut off, or its token refused, while another's works.
    await keys.drop(turn);
    throw error;
  }
  if (listed * restPerJobMs > periodMs) await keys.hold(turn, listed * restPerJobMs);
}
