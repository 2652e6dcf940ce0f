// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  BatchRun,
  BatchRunParams,
  RunParams,
  StartedWorkflowRun,
  StartedWorkflowStep,
  StepInputsUpdateParams,
  Workflow,
  WorkflowBatchRun,
  WorkflowCreateParams,
  WorkflowDeletionResult,
  WorkflowDetail,
  WorkflowDuplicateParams,
  WorkflowRun,
  WorkflowTools,
  WorkflowUpdateParams,
  WorkflowsListBatchRunsQuery,
  WorkflowsListQuery,
  WorkflowsListRunsQuery,
} from "../schemas.ts";

/** The methods of `client.workflows`. */
export interface WorkflowsResource {
  /**
   * Starts several runs of a workflow from a matrix of inputs, which spends credits.
   *
   * `POST /v1/workflows/{workflow_id}/batch-run`
   */
  batchRun(workflowId: string, params: BatchRunParams, options?: CallOptions): Promise<BatchRun>;
  /**
   * Stops a workflow run and skips its unfinished steps, or answers with a 400 if it has ended.
   *
   * `POST /v1/workflow-runs/{run_id}/cancel`
   */
  cancelRun(runId: string, options?: CallOptions): Promise<StartedWorkflowRun>;
  /**
   * Creates a workflow from a graph of steps.
   *
   * `POST /v1/workflows/`
   */
  create(params: WorkflowCreateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /**
   * Marks a workflow as deleted.
   *
   * `DELETE /v1/workflows/{workflow_id}`
   */
  delete(workflowId: string, options?: CallOptions): Promise<WorkflowDeletionResult>;
  /**
   * Copies a workflow, graph and all.
   *
   * `POST /v1/workflows/{workflow_id}/duplicate`
   */
  duplicate(workflowId: string, params?: WorkflowDuplicateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /**
   * Reads a workflow, with its graph.
   *
   * `GET /v1/workflows/{workflow_id}`
   */
  get(workflowId: string, options?: CallOptions): Promise<WorkflowDetail>;
  /**
   * Reads a batch, with a summary of each of its runs.
   *
   * `GET /v1/batch_runs/{batch_id}`
   */
  getBatchRun(batchId: string, options?: CallOptions): Promise<WorkflowBatchRun>;
  /**
   * Reads a workflow run, with its steps and total cost.
   *
   * `GET /v1/workflow_runs/{run_id}`
   */
  getRun(runId: string, options?: CallOptions): Promise<WorkflowRun>;
  /**
   * Lists your own workflows, with an organization's if you name it, by status or search text.
   *
   * `GET /v1/workflows`
   */
  list(params?: WorkflowsListQuery, options?: CallOptions): PagePromise<Workflow>;
  /**
   * Lists those runs of a workflow that belong to a batch.
   *
   * `GET /v1/workflows/{workflow_id}/batch_runs`
   */
  listBatchRuns(workflowId: string, params?: WorkflowsListBatchRunsQuery, options?: CallOptions): PagePromise<WorkflowRun>;
  /**
   * Lists a workflow's past and present runs.
   *
   * `GET /v1/workflows/{workflow_id}/runs`
   */
  listRuns(workflowId: string, params?: WorkflowsListRunsQuery, options?: CallOptions): PagePromise<WorkflowRun>;
  /**
   * Runs a failed or cancelled workflow run again with the same inputs, which spends credits, or answers with a 400 if it has not ended.
   *
   * `POST /v1/workflow-runs/{run_id}/retry`
   */
  retryRun(runId: string, options?: CallOptions): Promise<StartedWorkflowRun>;
  /**
   * Starts a workflow, with a job for each engine step, which spends credits.
   *
   * `POST /v1/workflows/{workflow_id}/run`
   */
  run(workflowId: string, params: RunParams, options?: CallOptions): Promise<StartedWorkflowRun>;
  /**
   * Lists the tools from which a workflow's graph can be built.
   *
   * `GET /v1/workflows/tool-definitions`
   */
  toolDefinitions(options?: CallOptions): Promise<WorkflowTools>;
  /**
   * Changes a workflow's name, description, graph, status or tags.
   *
   * `PATCH /v1/workflows/{workflow_id}`
   */
  update(workflowId: string, params?: WorkflowUpdateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /**
   * Changes the inputs of a run's step that is still pending.
   *
   * `PATCH /v1/workflow-runs/run-steps/{step_id}/inputs`
   */
  updateStepInputs(stepId: string, params: StepInputsUpdateParams, options?: CallOptions): Promise<StartedWorkflowStep>;
}
