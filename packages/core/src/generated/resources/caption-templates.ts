// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  BuiltInTagsReadPayload,
  CaptionTemplate,
  CaptionTemplateCreateParams,
  CaptionTemplateDeletionResult,
  CaptionTemplateUpdateParams,
  CaptionTemplatesListQuery,
} from "../schemas.ts";

/** The methods of `client.captionTemplates`. */
export interface CaptionTemplatesResource {
  /** `POST /v1/caption-templates` */
  create(params: CaptionTemplateCreateParams, options?: CallOptions): Promise<CaptionTemplate>;
  /** `DELETE /v1/caption-templates/{template_id}` */
  delete(templateId: string, options?: CallOptions): Promise<CaptionTemplateDeletionResult>;
  /** `GET /v1/caption-templates/{slug}` */
  get(slug: string, options?: CallOptions): Promise<CaptionTemplate>;
  /** `GET /v1/caption-templates` */
  list(params?: CaptionTemplatesListQuery, options?: CallOptions): PagePromise<CaptionTemplate>;
  /** `GET /v1/caption-templates/tags` */
  tags(options?: CallOptions): Promise<BuiltInTagsReadPayload>;
  /** `PATCH /v1/caption-templates/{template_id}` */
  update(templateId: string, params?: CaptionTemplateUpdateParams, options?: CallOptions): Promise<CaptionTemplate>;
}
