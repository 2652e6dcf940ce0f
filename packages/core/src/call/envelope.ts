import { isRecord } from "../checks/values.ts";
import { SdkError, TransportError } from "../errors.ts";
import type { Meta } from "../generated/schemas.ts";
import { retryAfterMs } from "../retry/retry-after.ts";
import type { TransportRequest, TransportResponse } from "../transport.ts";
import { redactor } from "./redact.ts";

/** The JSON that wraps every answer of the Backend. */
export type Envelope<Data = unknown> =
  | { ok: true; data: Data; meta: Meta }
  | { ok: false; error: { code: string; message: string; details?: unknown }; meta: Meta };

/** A response with its envelope opened: `error` is set unless it was a success. */
export interface Answer {
  data?: unknown;
  meta?: Meta | undefined;
  error?: SdkError | TransportError;
}

export interface EnvelopeContext {
  traceId: string;
  /** A server can echo its secrets. */
  request: TransportRequest;
}

export function openEnvelope(response: TransportResponse, context: EnvelopeContext): Answer {
  const { status, body } = response;
  if (!isSuccess(status)) return openFailure(response, context);

  const envelope = parseObject(body);
  if (envelope.ok === true) return { data: envelope.data, meta: metaOf(envelope) };
  if (envelope.ok === false) return openFailure(response, context);
  if (status > 201 && !body.trim()) return {};

  // A damaged answer of the login or the token route holds secrets that the call has yet to learn.
  const start = redactor(context.request)(body)
    .slice(0, 200)
    .replace(/((?:token|secret|password|_url)"\s*:\s*")[^"]*/g, "$1[redacted]");
  const message = `expected the Backend's JSON envelope, but HTTP ${status} brought: ${start || "no body"}`;
  return { error: new TransportError({ code: "invalid_response", message }) };
}

/** `ok: false` is a refusal, whatever the status says. */
export function isRefusalEnvelope(body: string): boolean {
  return parseObject(body).ok === false;
}

export function openFailure(
  { status, headers, body }: TransportResponse,
  context: EnvelopeContext,
): Answer & { error: SdkError } {
  const redact = redactor(context.request);
  // Each string is redacted once it is parsed, because servers escape the same text in different ways.
  const envelope = parseObject(body, (_, value) => (typeof value === "string" ? redact(value) : value));
  const error = envelope.ok === false && isRecord(envelope.error) ? envelope.error : {};
  const meta = metaOf(envelope);
  const fallback =
    status < 400 && !isSuccess(status)
      ? `a redirect to ${redact(headers.location?.split("?")[0] ?? "an unknown address")} was not followed: check baseUrl`
      : body.trim() && redact(body).slice(0, 2000);
  return {
    meta,
    error: new SdkError({
      code: textOf(error.code) ?? "unknown_error",
      message: textOf(error.message) ?? (fallback || `HTTP ${status}`),
      status,
      traceId: context.traceId,
      details: error.details,
      requestId: textOf(meta?.request_id) ?? headers["x-request-id"],
      retryAfterMs: retryAfterMs(headers),
    }),
  };
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

function parseObject(
  text: string,
  reviver?: (key: string, value: unknown) => unknown,
): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text, reviver);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

function metaOf({ meta }: { meta?: unknown }): Meta | undefined {
  return isRecord(meta) ? (meta as unknown as Meta) : undefined;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}
