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
  /** `POST /v1/workflows/{workflow_id}/batch-run` */
  batchRun(workflowId: string, params: BatchRunParams, options?: CallOptions): Promise<BatchRun>;
  /** `POST /v1/workflow-runs/{run_id}/cancel` */
  cancelRun(runId: string, options?: CallOptions): Promise<StartedWorkflowRun>;
  /** `POST /v1/workflows/` */
  create(params: WorkflowCreateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /** `DELETE /v1/workflows/{workflow_id}` */
  delete(workflowId: string, options?: CallOptions): Promise<WorkflowDeletionResult>;
  /** `POST /v1/workflows/{workflow_id}/duplicate` */
  duplicate(workflowId: string, params?: WorkflowDuplicateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /** `GET /v1/workflows/{workflow_id}` */
  get(workflowId: string, options?: CallOptions): Promise<WorkflowDetail>;
  /** `GET /v1/batch_runs/{batch_id}` */
  getBatchRun(batchId: string, options?: CallOptions): Promise<WorkflowBatchRun>;
  /** `GET /v1/workflow_runs/{run_id}` */
  getRun(runId: string, options?: CallOptions): Promise<WorkflowRun>;
  /** `GET /v1/workflows` */
  list(params?: WorkflowsListQuery, options?: CallOptions): PagePromise<Workflow>;
  /** `GET /v1/workflows/{workflow_id}/batch_runs` */
  listBatchRuns(workflowId: string, params?: WorkflowsListBatchRunsQuery, options?: CallOptions): PagePromise<WorkflowRun>;
  /** `GET /v1/workflows/{workflow_id}/runs` */
  listRuns(workflowId: string, params?: WorkflowsListRunsQuery, options?: CallOptions): PagePromise<WorkflowRun>;
  /** `POST /v1/workflow-runs/{run_id}/retry` */
  retryRun(runId: string, options?: CallOptions): Promise<StartedWorkflowRun>;
  /** `POST /v1/workflows/{workflow_id}/run` */
  run(workflowId: string, params: RunParams, options?: CallOptions): Promise<StartedWorkflowRun>;
  /** `GET /v1/workflows/tool-definitions` */
  toolDefinitions(options?: CallOptions): Promise<WorkflowTools>;
  /** `PATCH /v1/workflows/{workflow_id}` */
  update(workflowId: string, params?: WorkflowUpdateParams, options?: CallOptions): Promise<WorkflowDetail>;
  /** `PATCH /v1/workflow-runs/run-steps/{step_id}/inputs` */
  updateStepInputs(stepId: string, params: StepInputsUpdateParams, options?: CallOptions): Promise<StartedWorkflowStep>;
}
