import { InoueError, SdkError, TransportError, UsageError, WebhookError } from "@inoue-ai/core";
import { type ArgumentsHost, Catch, type ExceptionFilter, Logger } from "@nestjs/common";
import { throwError } from "rxjs";
import { answerWithJson, type HttpResponse, type JsonAnswer } from "./json-answer.ts";

/** The Backend's refusals that are about what the caller asked for. Its 401 and 403 are about this app. */
const callersStatuses = [400, 402, 404, 409, 410, 413, 422];
const unavailableCodes = ["connection_failed", "circuit_open", "rate_limited"];
const webhookSetupCodes = ["invalid_secret", "invalid_option", "invalid_body"];

/** The SDK's own message could name an internal host, and the Backend's could give this app's balance. */
const messages: Record<number, string> = {
  402: "This service has too few credits for that",
  500: "Internal server error",
  502: "The Inoue AI Backend failed, or refused this service",
  503: "The Inoue AI Backend is unavailable",
  504: "The Inoue AI Backend did not answer in time",
};

/** Answers an HTTP request that failed with one of the SDK's errors. Add it with `useGlobalFilters` or `@UseFilters`. */
@Catch(InoueError)
export class InoueExceptionFilter implements ExceptionFilter {
  readonly #logger = new Logger("InoueExceptionFilter");

  catch(error: InoueError, host: ArgumentsHost): unknown {
    const statusCode = statusOf(error);
    const type = host.getType();
    if (statusCode in messages || type !== "http") this.#logger.error(String(error), error.stack);
    if (type === "http") {
      return answerWithJson(host.switchToHttp().getResponse<HttpResponse>(), answerTo(error, statusCode));
    }

    // A global filter also gets the errors of microservices and gateways. These get what Nest would give them.
    const failure = { status: "error", message: messages[500] };
    if (type === "rpc") return throwError(() => failure);
    if (type === "ws") return void host.switchToWs().getClient().emit("exception", failure);
    throw error;
  }
}

function answerTo(error: InoueError, statusCode: number): JsonAnswer {
  const { retryAfterMs, mayHaveSucceeded } = error as Partial<SdkError>;
  const fixedMessage =
    error.code === "store_failed" ? "The store of orders is unavailable" : messages[statusCode];
  const about = { ...(statusCode < 500 && { code: error.code }), message: fixedMessage ?? error.message };
  return {
    status: statusCode,
    headers: retryAfterMs === undefined ? {} : { "retry-after": String(Math.ceil(retryAfterMs / 1000)) },
    body: { statusCode, ...about, traceId: error.traceId, mayHaveSucceeded },
  };
}

function statusOf(error: InoueError): number {
  if (error instanceof UsageError) return error.reason === "worker_stopping" ? 503 : 500;
  if (error.code === "store_failed") return 503;
  if (error instanceof WebhookError) return webhookSetupCodes.includes(error.code) ? 500 : 400;
  if (error instanceof TransportError) {
    if (error.code === "timeout") return 504;
    return unavailableCodes.includes(error.code) ? 503 : 502;
  }
  if (!(error instanceof SdkError)) return 502;
  if (error.status === 429 || error.status === 503) return 503;
  if (error.status === 408 || error.status === 504) return 504;
  return callersStatuses.includes(error.status) && error.code !== "unknown_error" ? error.status : 502;
}
