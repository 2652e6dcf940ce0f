import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { type Context, Hono } from "hono";
import { cors } from "hono/cors";
import type { Fault, Faults } from "./faults.ts";
import { Paged } from "./paging.ts";
import type { ReceivedRequest } from "./received-request.ts";
import { Refusal } from "./refusal.ts";
import type { Tokens } from "./tokens.ts";

export type App = Hono<{ Bindings: HttpBindings }>;
export type Exchange = Context<{ Bindings: HttpBindings }>;

export interface Answer {
  status: number;
  headers?: Record<string, string> | undefined;
  body: string | Uint8Array;
}

/** What every request passes through, at the Backend and at its storage host. */
export interface Gate {
  faults: Faults;
  tokens: Tokens;
  /** Fires when the Backend closes. */
  closed: AbortSignal;
  record(request: ReceivedRequest): void;
}

const exposedHeaders = ["retry-after", "date", "x-trace-id"];

export function createApp(): App {
  const app: App = new Hono();
  app.use(cors({ exposeHeaders: exposedHeaders }));
  return app;
}

/** Records a request, lets any fault strike it, and answers with what `handle` gives or throws. */
export async function serve(
  exchange: Exchange,
  gate: Gate,
  { operation, body }: Pick<ReceivedRequest, "operation" | "body">,
  handle: (request: ReceivedRequest) => Promise<Answer>,
): Promise<Response> {
  const { req, env } = exchange;
  const headers = req.header();
  const path = env.incoming.url?.split("?")[0] ?? "";
  const request = {
    operation,
    method: req.method,
    path,
    query: req.query(),
    headers,
    body,
    traceId: headers["x-trace-id"],
  };
  gate.record(request);

  const fault: Fault = gate.faults.choose(request) ?? {};
  if (fault.expireToken) gate.tokens.expireAll();
  const handled = (): Promise<Answer> =>
    handle(request).catch((error: unknown) => errorAnswer(error, request));

  let answer = fault.stage === "after" ? await handled() : undefined;
  if (fault.delayMs) {
    await sleep(Math.min(fault.delayMs, 2 ** 31 - 1), undefined, { signal: gate.closed }).catch(() => {});
  }
  if (fault.drop || gate.closed.aborted) {
    env.incoming.socket.destroy();
    return RESPONSE_ALREADY_SENT;
  }
  if (fault.status) {
    const injected = errorAnswer(new Refusal(fault.status, "injected fault"), request);
    answer = {
      status: fault.status,
      headers: { ...injected.headers, ...fault.headers },
      body: fault.body ?? injected.body,
    };
  }
  answer ??= await handled();

  if (!fault.cutBody) {
    const content = answer.status === 204 ? null : (answer.body as string | Uint8Array<ArrayBuffer>);
    return new Response(content, { status: answer.status, headers: answer.headers ?? {} });
  }
  const bytes = Buffer.from(answer.body);
  env.outgoing.writeHead(answer.status, {
    ...answer.headers,
    "access-control-allow-origin": "*",
    "content-length": bytes.length + 1,
  });
  await new Promise((resolve) => env.outgoing.write(bytes.subarray(0, bytes.length / 2), resolve));
  env.incoming.socket.destroy();
  return RESPONSE_ALREADY_SENT;
}

export function successAnswer(status: number, result: unknown, request: ReceivedRequest): Answer {
  const { data, pagination } = result instanceof Paged ? result : { data: result, pagination: undefined };
  return envelope(status, { ok: true, data }, request, pagination);
}

function errorAnswer(error: unknown, request: ReceivedRequest): Answer {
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
