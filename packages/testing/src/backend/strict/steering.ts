import { type ErrorReport, UsageError } from "@inoue-ai/core";
import type { Output } from "../auto-run/outputs.ts";
import type { Ending } from "../auto-run/runner.ts";
import type { ReceivedRequest } from "../received-request.ts";
import { Refusal } from "../refusal.ts";
import { engineJobTypes } from "./job-types.ts";

/** What becomes of a job, a content download or a workflow run, in place of a success. */
export interface Outcome {
  /** `running` never ends. Only a workflow run can stop at a step that is `awaiting_input` or `awaiting_client`. */
  status: "failed" | "running" | "awaiting_input" | "awaiting_client";
  /** With `failed`: the `error_json`. Its `message` is a workflow run's `error`. */
  error?: ErrorReport | undefined;
}

/** An outcome, and the work that comes to it. */
export interface OutcomeRule extends Outcome {
  /** The method that starts the work, such as `vision.flux` or `workflows.run`. Default: any that it fits. */
  operation?: string | undefined;
  /** How many jobs, downloads or runs come to it. Default: 1. `Infinity` lasts until it is removed. */
  times?: number | undefined;
}

type Chooser = (request: ReceivedRequest) => Outcome | undefined;

const statuses = ["failed", "running", "awaiting_input", "awaiting_client"];
const runStarters = ["workflows.run", "workflows.batchRun", "workflows.retryRun"];
const starters = [
  ...Object.keys(engineJobTypes).map((engine) => `vision.${engine}`),
  "jobs.retry",
  "prompts.run",
  "models.createCharacterCreation",
  "downloads.create",
  "downloads.batchCreate",
  "downloads.retry",
  ...runStarters,
];

export const isAwaiting = (status: string | undefined): boolean => status?.startsWith("awaiting_") === true;

/** Says why nothing that `operation` starts can come to this status. */
function obstacleTo(status: string, operation: string | undefined): string | undefined {
  if (!statuses.includes(status))
    return `an outcome's status is one of ${statuses.join(", ")} (got ${status})`;
  const able = isAwaiting(status) ? runStarters : starters;
  if (operation === undefined || able.includes(operation)) return undefined;
  return `"${operation}" starts nothing that can be ${status}: use one of ${able.join(", ")}`;
}

/** The outcomes that a test has asked for. The oldest rule that fits decides. */
export class Steering {
  readonly #choosers = new Set<Chooser>();

  add(rule: OutcomeRule | Chooser): () => void {
    const chooser = typeof rule === "function" ? rule : chooserFor({ ...rule });
    this.#choosers.add(chooser);
    return () => void this.#choosers.delete(chooser);
  }

  /** Ask once for each piece of work, before it is made or paid for. */
  choose(request: ReceivedRequest): Outcome | undefined {
    try {
      for (const chooser of this.#choosers) {
        const outcome = chooser(request);
        if (outcome) return checked(outcome, request.operation);
      }
      return undefined;
    } catch (error) {
      // A client would take a 500 for an outage.
      throw new Refusal(501, `the function given to steer failed: ${error}`, undefined, "steer_failed");
    }
  }
}

/** An outcome that can never come about would let a test pass that tests nothing. */
function checked(outcome: Outcome, operation: string | undefined): Outcome {
  const stranger = Object.keys(outcome).find((field) => field !== "status" && field !== "error");
  const obstacle = stranger ? `an outcome has no field "${stranger}"` : obstacleTo(outcome.status, operation);
  if (obstacle) throw new UsageError(obstacle);
  return outcome;
}

function chooserFor({ operation, times = 1, ...outcome }: OutcomeRule): Chooser {
  checked(outcome, operation);
  if (!(times >= 1)) throw new UsageError("times must be 1 or more");
  let left = times;
  const fits = (name: string | undefined): boolean =>
    (operation ?? name) === name && !obstacleTo(outcome.status, name);
  return (request) => (fits(request.operation) && left-- > 0 ? outcome : undefined);
}

/** What the runner does with a task that has this outcome, and would otherwise make `outputs`. */
export function endingOf(outcome: Outcome | undefined, outputs: () => Output[]): Ending {
  if (outcome?.status === "running") return "endless";
  if (outcome?.status !== "failed") return { outputs };
  return { error: outcome.error ?? { code: "steered", message: "the test made this fail" } };
}
