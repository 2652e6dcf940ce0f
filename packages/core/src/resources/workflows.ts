import type { Caller } from "../call/caller.ts";
import type { WorkflowsResource } from "../generated/resources/workflows.ts";
import type { WorkflowRun, WorkflowRunStep } from "../generated/schemas.ts";
import { endingOf } from "../task/task-phase.ts";
import { type WaitOptions, waitFor } from "../waiting/wait.ts";
import { WorkflowRunError } from "../waiting/wait-errors.ts";

/** An asset that a step of a workflow run made. */
export interface WorkflowRunOutput {
  /** What `assets.download` takes. */
  id: string;
  step_id: string;
  node_id: string;
}

/** A workflow run that has completed, with what its steps made, in their order. */
export interface FinishedWorkflowRun extends WorkflowRun {
  outputs: WorkflowRunOutput[];
}

/** `client.workflows`: graphs of jobs, and their runs. */
export interface WorkflowsWithWait extends WorkflowsResource {
  /**
   * As `jobs.wait`, for a workflow run. It throws a {@link WorkflowRunError} if the run does not complete,
   * or is stuck at a step that awaits an input which no route can give.
   */
  waitRun(runId: string, options?: WaitOptions<WorkflowRun>): Promise<FinishedWorkflowRun>;
}

/** A step may only be passing through such a status. */
const stuckAfterMs = 5000;

function blockingStep({ steps }: WorkflowRun): WorkflowRunStep | undefined {
  if (steps?.some(({ status }) => status === "running")) return undefined;
  return steps?.find(({ status }) => status === "awaiting_client" || status === "awaiting_input");
}

function outputsOf({ steps }: WorkflowRun): WorkflowRunOutput[] {
  return (steps ?? []).flatMap(({ id: step_id, node_id, output_asset_ids }) =>
    (output_asset_ids ?? []).map((id) => ({ id, step_id, node_id })),
  );
}

export function extendWorkflows(methods: WorkflowsResource, caller: Caller): Partial<WorkflowsWithWait> {
  const waitRun: WorkflowsWithWait["waitRun"] = (runId, options) => {
    let blocked: { stepId: string | undefined; since: number } | undefined;
    function finish(run: WorkflowRun): FinishedWorkflowRun | undefined {
      const ending = endingOf(run);
      if (ending === "succeeded") return { ...run, outputs: outputsOf(run) };
      if (ending) throw new WorkflowRunError(run);
      const step = blockingStep(run);
      if (!blocked || blocked.stepId !== step?.id) blocked = { stepId: step?.id, since: Date.now() };
      if (step && Date.now() - blocked.since >= stuckAfterMs) throw new WorkflowRunError(run, step);
      return undefined;
    }
    return waitFor(
      caller,
      {
        operation: "workflows.waitRun",
        get: (each) => methods.getRun(runId, each),
        progressOf: (run) => [run.status, run.steps?.map(({ status }) => status)],
        finish,
      },
      options,
    );
  };
  return { waitRun };
}
