import { InoueError } from "../errors.ts";

/** Why a webhook did not pass. The first three are faults of your setup, and the rest of the request. */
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
