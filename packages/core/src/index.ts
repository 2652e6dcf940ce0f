export { generateAll } from "./batch/generate-all.ts";
export { type Quote, type QuoteOptions, quote } from "./batch/quote.ts";
export type * from "./batch/types.ts";
export type { Envelope } from "./call/envelope.ts";
export type { TransferProgress } from "./call/storage.ts";
export type { ClientWith } from "./client/create-client.ts";
export { InoueClient } from "./client.ts";
export { sharedSession } from "./credentials/shared-session.ts";
export type { AsyncClosable } from "./disposable.ts";
export type { DownloadOptions } from "./download/download-asset.ts";
export type { DownloadResponse } from "./download/download-response.ts";
export type { Open, SdkErrorCode, SdkErrorInit, TransportErrorCode, TransportErrorInit } from "./errors.ts";
export { InoueError, SdkError, TransportError, UsageError } from "./errors.ts";
export type * from "./generated/index.ts";
export { type CircuitBreakerOptions, circuitBreaker } from "./middleware/circuit-breaker.ts";
export type {
  CallContext,
  FleetReading,
  Middleware,
  MiddlewareContext,
  Next,
  RunContext,
  Telemetry,
} from "./middleware/middleware.ts";
export { type RateLimitOptions, rateLimit } from "./middleware/rate-limit.ts";
export { isFrameworkSignal } from "./network/framework-signal.ts";
export { networkError, responseTooLarge } from "./network/network-error.ts";
export type { Log, LogFields, Logger, LogLevel } from "./observability/log.ts";
export { newTraceId } from "./observability/trace.ts";
export type * from "./options.ts";
export { OrderError, StoreError } from "./ordering/errors.ts";
export { generate, submit } from "./ordering/generate.ts";
export type { Engine, GenerateInput } from "./ordering/input/input.ts";
export { type FoundOrder, findOrder, type OrderKey, resolveOrder } from "./ordering/key-state.ts";
export type { GenerateOptions, OrderOptions, SubmitOptions } from "./ordering/options.ts";
export { scheduleOnce } from "./ordering/schedule-once.ts";
export type { Journal, JournalEntry, OrderRequest } from "./ordering/stores/journal.ts";
export type { Page, PagePromise } from "./paging/page.ts";
export { startRecovery } from "./recovery/start-recovery.ts";
export type * from "./recovery/types.ts";
export type { HttpMethod } from "./request/route.ts";
export type { AssetsResource, UploadParams } from "./resources/assets.ts";
export type { AuthResource } from "./resources/auth.ts";
export type { DownloadedFile, DownloadsWithWait, FinishedDownload } from "./resources/downloads.ts";
export type { InternalResource } from "./resources/internal.ts";
export type { FinishedJob, JobsWithWait } from "./resources/jobs.ts";
export type { Resources } from "./resources/resources.ts";
export type { FinishedWorkflowRun, WorkflowRunOutput, WorkflowsWithWait } from "./resources/workflows.ts";
export { isRetryable } from "./retry/is-retryable.ts";
export { NonRetryableError } from "./run/non-retryable-error.ts";
export { RetryAfterError } from "./run/retry-after-error.ts";
export { runStep, type StepValue } from "./run/steps.ts";
export type * from "./run/types.ts";
export type { OrderStore } from "./store.ts";
export type * from "./transport.ts";
export { fileExtensionOf } from "./upload/content-type.ts";
export type { FileUploadParams, UploadOptions } from "./upload/upload-asset.ts";
export type { UploadProgress } from "./upload/upload-body.ts";
export type { UploadStream } from "./upload/upload-data.ts";
export type { WaitOptions } from "./waiting/wait.ts";
export { DownloadError, JobError, WorkflowRunError } from "./waiting/wait-errors.ts";
export type { HmacScheme } from "./webhooks/schemes.ts";
export { type VerifyWebhookOptions, verifyWebhook, type WebhookHeaders } from "./webhooks/verify-webhook.ts";
export { WebhookError, type WebhookErrorCode } from "./webhooks/webhook-error.ts";
export type * from "./worker/types.ts";
export { InoueWorker, startWorker } from "./worker/worker.ts";
