import { randomUUID } from "node:crypto";
import { Paged } from "./paging.ts";
import type { ReceivedRequest } from "./received-request.ts";
import { Refusal } from "./refusal.ts";

export interface Answer {
  status: number;
  headers?: Record<string, string> | undefined;
  body: string | Uint8Array;
}

export function successAnswer(status: number, result: unknown, request: ReceivedRequest): Answer {
  const { data, pagination } = Paged.from(result);
  return envelope(status, { ok: true, data }, request, pagination);
}

export function errorAnswer(error: unknown, request: ReceivedRequest): Answer {
  const { status, code, message, details } =
    error instanceof Refusal ? error : new Refusal(500, `the local Backend failed: ${error}`);
  return envelope(status, { ok: false, error: { code, message, details } }, request);
}

function envelope(status: number, content: object, request: ReceivedRequest, pagination?: unknown): Answer {
  const meta = {
    trace_id: request.traceId ?? randomUUID(),
    request_id: randomUUID(),
    version: "local",
    pagination,
  };
  return {
    status,
    headers: { "content-type": "application/json", "x-trace-id": meta.trace_id },
    body: JSON.stringify({ ...content, meta }),
  };
}
