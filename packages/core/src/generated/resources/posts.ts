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
  /**
   * Gives a post the approval that a posting policy may require.
   *
   * `POST /v1/posts/approve`
   */
  approve(params: ApproveParams, options?: CallOptions): Promise<Post>;
  /**
   * Calls a post off.
   *
   * `POST /v1/posts/cancel`
   */
  cancel(params: PostActionParams, options?: CallOptions): Promise<Post>;
  /**
   * Creates a post, with its text, attachments and target accounts.
   *
   * `POST /v1/posts/`
   */
  create(params: PostCreateParams, options?: CallOptions): Promise<Post>;
  /**
   * Marks a post as deleted.
   *
   * `DELETE /v1/posts/{post_id}`
   */
  delete(postId: string, options?: CallOptions): Promise<PostsDeletionResult>;
  /**
   * Says whether an organization's posts, or your own, need approval before they go out.
   *
   * `GET /v1/posts/policy`
   */
  getPolicy(params?: PostsGetPolicyQuery, options?: CallOptions): Promise<PostingPolicy>;
  /**
   * Sends a post out to its target accounts, now or at `publish_at`, which most likely spends credits.
   *
   * `POST /v1/posts/publish`
   */
  publish(params: PublishParams, options?: CallOptions): Promise<PublishResult>;
  /**
   * Tries again to publish a post that failed.
   *
   * `POST /v1/posts/retry`
   */
  retry(params: PostActionParams, options?: CallOptions): Promise<Post>;
  /**
   * Sets whether an organization's posts need approval.
   *
   * `POST /v1/posts/policy`
   */
  setPolicy(params: PolicyParams, options?: CallOptions): Promise<PostingPolicy>;
  /**
   * Changes a post's text, or the time at which it goes out.
   *
   * `PATCH /v1/posts/{post_id}`
   */
  update(postId: string, params?: PostUpdateParams, options?: CallOptions): Promise<Post>;
}
