import type { Job } from "@inoue-ai/core";
import { matchOf, sentInputOf } from "@inoue-ai/core/internal";
import { differs, holds, type Verdict } from "../findings.ts";

/** By the names that core's comparison gives to what is no field of the order. */
const faultsByName: Record<string, string> = {
  job_type: "has another `job_type`",
  prompt: "does not show its prompt unchanged",
  user: "does not name you as its user",
  run: "has a `prompt_run_id` or a `workflow_run_step_id`",
  references: "shows a reference that was not sent",
};

/** Whether a client that has seen no other job would know this one for its own, had the order's answer been lost. */
export function echo(job: Job, input: object, userId: string | undefined): Verdict {
  const comparison = sentInputOf(input).compare(job, userId);
  if (["exact", "likely"].includes(matchOf(comparison, {}))) {
    return holds("The new job shows its order as it was sent, so a lost order would find it.");
  }
  const faults = Object.entries(comparison)
    .filter(([, verdict]) => verdict !== "same")
    .map(([name]) => faultsByName[name] ?? `shows another \`${name}\` than was sent`);
  return differs(`The new job ${faults.join(", and ")}.`);
}
