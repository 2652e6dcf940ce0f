// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  ApproveParams,
  PolicyParams,
  Post,
  PostActionParams,
  PostCreateParams,
  PostUpdateParams,
  PostingPolicy,
  PostsDeletionResult,
  PostsGetPolicyQuery,
  PublishParams,
  PublishResult,
} from "../schemas.ts";

/** The methods of `client.posts`. */
export interface PostsResource {
  /** `POST /v1/posts/approve` */
  approve(params: ApproveParams, options?: CallOptions): Promise<Post>;
  /** `POST /v1/posts/cancel` */
  cancel(params: PostActionParams, options?: CallOptions): Promise<Post>;
  /** `POST /v1/posts/` */
  create(params: PostCreateParams, options?: CallOptions): Promise<Post>;
  /** `DELETE /v1/posts/{post_id}` */
  delete(postId: string, options?: CallOptions): Promise<PostsDeletionResult>;
  /** `GET /v1/posts/policy` */
  getPolicy(params?: PostsGetPolicyQuery, options?: CallOptions): Promise<PostingPolicy>;
  /** `POST /v1/posts/publish` */
  publish(params: PublishParams, options?: CallOptions): Promise<PublishResult>;
  /** `POST /v1/posts/retry` */
  retry(params: PostActionParams, options?: CallOptions): Promise<Post>;
  /** `POST /v1/posts/policy` */
  setPolicy(params: PolicyParams, options?: CallOptions): Promise<PostingPolicy>;
  /** `PATCH /v1/posts/{post_id}` */
  update(postId: string, params?: PostUpdateParams, options?: CallOptions): Promise<Post>;
}
