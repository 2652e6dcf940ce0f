// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  PromptDeletionResult,
  PromptLinkParams,
  PromptRun,
  PromptRunBundle,
  PromptRunCreateParams,
  PromptTemplate,
  PromptTemplateCreateParams,
  PromptTemplateDuplicateParams,
  PromptTemplateExamplesParams,
  PromptTemplateModelLink,
  PromptTemplateUpdateParams,
  PromptVersion,
  PromptVersionCreateParams,
  PromptsListRunsQuery,
  PromptsListTemplatesQuery,
  PromptsListVersionsQuery,
  PromptsModelRunsQuery,
} from "../schemas.ts";

/** The methods of `client.prompts`. */
export interface PromptsResource {
  /** `POST /v1/prompts/` */
  createTemplate(params: PromptTemplateCreateParams, options?: CallOptions): Promise<PromptTemplate>;
  /** `POST /v1/prompts/version` */
  createVersion(params: PromptVersionCreateParams, options?: CallOptions): Promise<PromptVersion>;
  /** `DELETE /v1/prompts/template/{template_id}` */
  deleteTemplate(templateId: string, options?: CallOptions): Promise<PromptDeletionResult>;
  /** `POST /v1/prompts/template/duplicate` */
  duplicateTemplate(params: PromptTemplateDuplicateParams, options?: CallOptions): Promise<PromptTemplate>;
  /** `GET /v1/prompts/runs/{run_id}` */
  getRun(runId: string, options?: CallOptions): Promise<PromptRun>;
  /** `GET /v1/prompts/template/{template_id}` */
  getTemplate(templateId: string, options?: CallOptions): Promise<PromptTemplate>;
  /** `GET /v1/prompts/version/{version_id}` */
  getVersion(versionId: string, options?: CallOptions): Promise<PromptVersion>;
  /** `POST /v1/prompts/link` */
  linkTemplate(params: PromptLinkParams, options?: CallOptions): Promise<PromptTemplateModelLink>;
  /** `GET /v1/prompts/runs` */
  listRuns(params?: PromptsListRunsQuery, options?: CallOptions): PagePromise<PromptRun>;
  /** `GET /v1/prompts/templates` */
  listTemplates(params?: PromptsListTemplatesQuery, options?: CallOptions): PagePromise<PromptTemplate>;
  /** `GET /v1/prompts/template/{template_id}/versions` */
  listVersions(templateId: string, params?: PromptsListVersionsQuery, options?: CallOptions): PagePromise<PromptVersion>;
  /** `POST /v1/prompts/template/{template_id}/lock` */
  lockTemplate(templateId: string, options?: CallOptions): Promise<PromptTemplate>;
  /** `GET /v1/prompts/models/{model_id}/runs` */
  modelRuns(modelId: string, params?: PromptsModelRunsQuery, options?: CallOptions): PagePromise<PromptRun>;
  /** `POST /v1/prompts/run` */
  run(params: PromptRunCreateParams, options?: CallOptions): Promise<PromptRunBundle>;
  /** `PUT /v1/prompts/template/{template_id}/examples` */
  setTemplateExamples(templateId: string, params: PromptTemplateExamplesParams, options?: CallOptions): Promise<PromptTemplate>;
  /** `POST /v1/prompts/unlink` */
  unlinkTemplate(params: PromptLinkParams, options?: CallOptions): Promise<PromptTemplateModelLink>;
  /** `POST /v1/prompts/template/{template_id}/unlock` */
  unlockTemplate(templateId: string, options?: CallOptions): Promise<PromptTemplate>;
  /** `PATCH /v1/prompts/template/{template_id}` */
  updateTemplate(templateId: string, params?: PromptTemplateUpdateParams, options?: CallOptions): Promise<PromptTemplate>;
}
