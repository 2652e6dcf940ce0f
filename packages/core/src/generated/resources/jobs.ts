// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Asset,
  AssetPublic,
  Job,
  JobBatchThumbnailsParams,
  JobCancelParams,
  JobOutputSaveParams,
  JobRetryParams,
  JobStatusHistory,
  JobsListQuery,
  PipelineWithSteps,
} from "../schemas.ts";

/** The methods of `client.jobs`. */
export interface JobsResource {
  /**
   * Stops a queued or running job and refunds its credits once, or returns a finished job unchanged.
   *
   * `POST /v1/jobs/cancel`
   */
  cancel(params: JobCancelParams, options?: CallOptions): Promise<Job>;
  /**
   * Reads a job, with its status, progress and cost.
   *
   * `GET /v1/jobs/{job_id}`
   */
  get(jobId: string, options?: CallOptions): Promise<Job>;
  /**
   * Lists each change of status that a job has gone through.
   *
   * `GET /v1/jobs/history/{job_id}`
   */
  history(jobId: string, options?: CallOptions): Promise<JobStatusHistory[] | null>;
  /**
   * Lists your jobs and those of your organizations, in no published order, by filters that combine.
   *
   * `GET /v1/jobs`
   */
  list(params?: JobsListQuery, options?: CallOptions): PagePromise<Job>;
  /**
   * Gives the first output of each of several jobs, in one call.
   *
   * `POST /v1/jobs/outputs/thumbnails`
   */
  outputThumbnails(params: JobBatchThumbnailsParams, options?: CallOptions): Promise<Record<string, AssetPublic>>;
  /**
   * Lists the assets that came of a job.
   *
   * `GET /v1/jobs/{job_id}/outputs`
   */
  outputs(jobId: string, options?: CallOptions): Promise<AssetPublic[] | null>;
  /**
   * Reads the steps of a pipeline, but not its jobs: list those by their `pipeline_id`.
   *
   * `GET /v1/jobs/pipelines/{pipeline_id}`
   */
  pipeline(pipelineId: string, options?: CallOptions): Promise<PipelineWithSteps>;
  /**
   * Starts a finished job again as a new job, which spends credits.
   *
   * `POST /v1/jobs/retry`
   */
  retry(params: JobRetryParams, options?: CallOptions): Promise<Job>;
  /**
   * Copies one of a job's outputs into your own assets.
   *
   * `POST /v1/jobs/{job_id}/outputs/{asset_id}/save`
   */
  saveOutputAsset(jobId: string, assetId: string, params?: JobOutputSaveParams, options?: CallOptions): Promise<Asset>;
}
