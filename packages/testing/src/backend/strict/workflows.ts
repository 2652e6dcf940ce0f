import { randomUUID } from "node:crypto";
import type { BatchRunParams, RunParams } from "@inoue-ai/core";
import { find, Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import { invalidRequest } from "../validate.ts";
import { cancelJob, queueJob } from "./job-queue.ts";
import { checkJobType } from "./job-types.ts";
import { asCredits } from "./ledger.ts";
import { listOf } from "./lists.ts";
import { findSeen } from "./references.ts";
import { isAwaiting, type Outcome } from "./steering.ts";
import { insert, type Owned, ownedBy, ownerOf, type Stored } from "./store.ts";
import type { AnyCall, ListCall, StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";
import { type EngineNode, engineNodesOf, hasEnded, progressOf, type Run, type Step } from "./workflow-run.ts";

/** The routes that start and follow workflow runs. */
export function workflowHandlers(world: StrictWorld): StrictHandlers {
  const { state, store, ledger, steering } = world;
  const runs = new Map<string, Run>();
  const batches = new Map<string, Stored>();

  const workflowOf = (id: string): Stored => find(store.workflow, id, "workflow");
  const runOf = ({ id, view }: AnyCall): Run => findSeen(runs, id, "workflow run", view);
  const ownerFor = (workflow: Stored, call: StrictCall<{ owner_org_id?: string | undefined }>): Owned =>
    ownedBy(call.caller.id, call.body.owner_org_id || workflow.owner_org_id);

  function show(run: Run): Run & { status: string; total_cost: string } {
    const cost = run.steps.reduce((sum, { job_id = "" }) => sum + ledger.costOf(job_id), 0);
    return Object.assign({ ...run, total_cost: asCredits(cost) }, progressOf(run, state));
  }

  /** It is the last job that fails or never ends, so the steps before it have their outputs. */
  function stepsFor(call: AnyCall, nodes: EngineNode[], outcome: Outcome | undefined): Step[] {
    const steps = nodes.map((node, index) => {
      const id = randomUUID();
      const order = { job_type: node.job_type, input_json: node.inputs, workflow_run_step_id: id };
      const job = queueJob(world, call, order, index === nodes.length - 1 ? outcome : undefined);
      return { ...node, id, job_id: job.id };
    });
    if (!outcome || !isAwaiting(outcome.status)) return steps;
    return [
      ...steps,
      { id: randomUUID(), node_id: "steered", node_label: "Steered", awaits: outcome.status },
    ];
  }

  /** Starts a run for each of `starts`, or none. */
  function start(call: AnyCall, workflow: Stored, starts: (Owned & { inputs: unknown })[]): Run[] {
    const nodes = engineNodesOf(workflow.graph);
    const jobTypes = nodes.map(({ job_type }) => job_type);
    for (const jobType of jobTypes) checkJobType(jobType, "the graph's job_type");
    ledger.ensure(
      call.caller.id,
      starts.flatMap(() => jobTypes),
    );
    const outcomes = starts.map(() => steering.choose(call.request));
    Object.assign(workflow, { run_count: Number(workflow.run_count) + starts.length, last_run_at: now() });
    const named = { workflow_id: workflow.id, workflow_name: workflow.name };
    return starts.map((fields, index) =>
      insert(runs, { ...fields, ...named, steps: stepsFor(call, nodes, outcomes[index]) }),
    );
  }

  /** A run that fails does not fail its batch. */
  function showBatch(batch: Stored): object {
    const shown = [...runs.values()].filter(({ batch_run_id }) => batch_run_id === batch.id).map(show);
    const status = shown.every((run) => hasEnded(run.status)) ? "completed" : "running";
    return { ...batch, status, runs: shown };
  }

  const runsOf = ({ id, view }: ListCall): Run[] =>
    [...runs.values()].filter((run) => run.workflow_id === id && view.sees(run)).map(show);

  return {
    "workflows.getRun": (call) => show(runOf(call)),
    "workflows.getBatchRun": ({ id, view }) => showBatch(findSeen(batches, id, "batch", view)),
    "workflows.listRuns": (call: ListCall) => listOf(runsOf(call), call),
    "workflows.listBatchRuns": (call: ListCall) =>
      listOf(
        runsOf(call).filter((run) => run.batch_run_id),
        call,
      ),

    "workflows.run"(call: StrictCall<RunParams>) {
      const workflow = workflowOf(call.id);
      return start(call, workflow, [{ ...ownerFor(workflow, call), inputs: call.body.inputs }]).map(show)[0];
    },

    "workflows.batchRun"(call: StrictCall<BatchRunParams>) {
      const { input_matrix } = call.body;
      if (!input_matrix?.length)
        throw invalidRequest([{ location: "body.input_matrix", message: "has no rows" }]);
      const workflow = workflowOf(call.id);
      const owner = ownerFor(workflow, call);
      const batch_total = input_matrix.length;
      const rows = input_matrix.map((inputs, batch_index) => ({
        ...owner,
        inputs,
        batch_index,
        batch_total,
      }));
      const started = start(call, workflow, rows);
      const batch = insert(batches, { ...owner, workflow_id: workflow.id, input_matrix });
      for (const run of started) run.batch_run_id = batch.id;
      return showBatch(batch);
    },

    "workflows.cancelRun"(call) {
      const run = runOf(call);
      const { status } = show(run);
      if (hasEnded(status)) throw new Refusal(400, `the workflow run is ${status}, and cannot be cancelled`);
      for (const { job_id = "" } of run.steps) if (state.jobs.has(job_id)) cancelJob(world, job_id);
      return show(Object.assign(run, { cancelled_at: now(), updated_at: now() }));
    },

    "workflows.retryRun"(call) {
      const run = show(runOf(call));
      if (run.status !== "failed" && run.status !== "cancelled") {
        throw new Refusal(
          400,
          `the workflow run is ${run.status}, and only a failed or cancelled one can be retried`,
        );
      }
      return start(call, workflowOf(run.workflow_id), [{ ...ownerOf(run), inputs: run.inputs }]).map(show)[0];
    },
  };
}
