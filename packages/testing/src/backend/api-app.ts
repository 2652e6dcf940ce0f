import { errorAnswer, successAnswer } from "./answer.ts";
import { type Operation, operations } from "./contract.ts";
import type { ReceivedRequest } from "./received-request.ts";
import { Refusal } from "./refusal.ts";
import type { Responder, RoutedCall } from "./responder.ts";
import { type App, createApp, type Exchange, type Gate, serve } from "./serve.ts";
import type { Principal } from "./tokens.ts";
import { validateRequest } from "./validate.ts";

interface Secrets {
  adminToken: string;
  bootstrapSecret: string;
}

/** Serves every route of the contract. `respond` gets each request that has the right credentials and shape. */
export function apiApp(respond: Responder, gate: Gate, secrets: Secrets): App {
  async function authenticate(
    { security, path }: Operation,
    { headers }: ReceivedRequest,
  ): Promise<Principal> {
    if (security === "bearer") {
      const caller = await gate.tokens.verify(headers.authorization);
      if (path.startsWith("/internal/") && caller.role !== "worker") {
        throw new Refusal(403, "a worker token is required");
      }
      return caller;
    }
    if (security === "adminToken" && headers["x-admin-token"] !== secrets.adminToken) {
      throw new Refusal(401, "invalid admin token");
    }
    if (security === "bootstrapSecret" && headers["x-worker-bootstrap"] !== secrets.bootstrapSecret) {
      throw new Refusal(401, "invalid bootstrap secret");
    }
    return { id: "", role: "user" };
  }

  async function route(exchange: Exchange, operation: Operation | undefined): Promise<Response> {
    const { body, isJson } = parseBody(await exchange.req.text());
    return serve(exchange, gate, { operation: operation?.name, body, errorAnswer }, async (request) => {
      if (!operation) throw new Refusal(404, `there is no route ${request.method} ${request.path}`);
      const caller = await authenticate(operation, request);
      if (!isJson) throw new Refusal(400, "the body is not JSON");
      const pathIds: Record<string, string> = exchange.req.param();
      const parameters = { ...request.query, ...pathIds };
      validateRequest(operation, parameters, body);

      const ids = [...operation.path.matchAll(/{(\w+)}/g)].map(([, name = ""]) => pathIds[name] ?? "");
      const call = { operation, request, ids, id: ids[0] ?? "", parameters, body: body ?? {}, caller };
      const result = await respond(call as RoutedCall);
      return successAnswer(operation.status, result, request);
    });
  }

  const app = createApp();
  // Hono takes the first route that fits, and "{" sorts after the letters: /jobs/cancel before /jobs/{job_id}.
  for (const operation of [...operations].sort((left, right) => (left.path < right.path ? -1 : 1))) {
    app.on(operation.method, operation.path.replace(/{(\w+)}/g, ":$1"), (exchange) =>
      route(exchange, operation),
    );
  }
  app.notFound((exchange) => route(exchange, undefined));
  // Only a client that hangs up in mid-request ends here, and Hono would print that.
  app.onError((error, exchange) => exchange.text(String(error), 500));
  return app;
}

function parseBody(text: string): { body: unknown; isJson: boolean } {
  try {
    return { body: text ? JSON.parse(text) : undefined, isJson: true };
  } catch {
    return { body: text, isJson: false };
  }
}
