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
  /** `POST /v1/jobs/cancel` */
  cancel(params: JobCancelParams, options?: CallOptions): Promise<Job>;
  /** `GET /v1/jobs/{job_id}` */
  get(jobId: string, options?: CallOptions): Promise<Job>;
  /** `GET /v1/jobs/history/{job_id}` */
  history(jobId: string, options?: CallOptions): Promise<JobStatusHistory[] | null>;
  /** `GET /v1/jobs` */
  list(params?: JobsListQuery, options?: CallOptions): PagePromise<Job>;
  /** `POST /v1/jobs/outputs/thumbnails` */
  outputThumbnails(params: JobBatchThumbnailsParams, options?: CallOptions): Promise<Record<string, AssetPublic>>;
  /** `GET /v1/jobs/{job_id}/outputs` */
  outputs(jobId: string, options?: CallOptions): Promise<AssetPublic[] | null>;
  /** `GET /v1/jobs/pipelines/{pipeline_id}` */
  pipeline(pipelineId: string, options?: CallOptions): Promise<PipelineWithSteps>;
  /** `POST /v1/jobs/retry` */
  retry(params: JobRetryParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/jobs/{job_id}/outputs/{asset_id}/save` */
  saveOutputAsset(jobId: string, assetId: string, params?: JobOutputSaveParams, options?: CallOptions): Promise<Asset>;
}
