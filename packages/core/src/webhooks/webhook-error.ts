import { InoueError } from "../errors.ts";

/**
 * Why a webhook did not pass. The first three are faults of your setup, and the rest of the request.
 *
 * - `invalid_secret`, `invalid_option`: the secret is empty or does not suit the scheme, or an option is wrong.
 * - `invalid_body`: the body was parsed before it got here.
 * - `missing_header`, `malformed_header`: the request lacks what the scheme needs.
 * - `timestamp_out_of_range`: a replay, or a wrong clock.
 * - `signature_mismatch`: a forgery, a changed body, or the wrong secret or scheme.
 * - `invalid_json`: the signature is right, but the body is not JSON.
 */
export type WebhookErrorCode =
  | "invalid_secret"
  | "invalid_option"
  | "invalid_body"
  | "missing_header"
  | "malformed_header"
  | "timestamp_out_of_range"
  | "signature_mismatch"
  | "invalid_json";

/** A webhook could not be verified. */
export class WebhookError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "WebhookError";

  readonly code: WebhookErrorCode;

  constructor(code: WebhookErrorCode, message: string) {
    super(`inoue-sdk: ${message}`);
    this.code = code;
  }
}
