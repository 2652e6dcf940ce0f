import { createHash, createHmac, randomBytes } from "node:crypto";
import type { ReceivedRequest } from "./received-request.ts";
import { type Answer, type App, createApp, type Exchange, type Gate, serve } from "./serve.ts";
import type { BackendState } from "./state.ts";

export const storageOperations = ["storage.put", "storage.get"];

const largestKeptBytes = 16 * 2 ** 20;

/** A stand-in for the storage host behind presigned URLs, as strict as S3 is about what an upload may carry. */
export function storageApp(
  state: BackendState,
  gate: Gate,
): { app: App; signedPath(assetId: string): string } {
  const key = randomBytes(32);
  const signatureOf = (assetId: string): string => createHmac("sha256", key).update(assetId).digest("hex");

  function route(
    operation: string,
    handle: (exchange: Exchange, request: ReceivedRequest) => Promise<Answer>,
  ) {
    return (exchange: Exchange): Promise<Response> =>
      serve(exchange, gate, { operation, body: undefined }, async (request) =>
        request.query.signature === signatureOf(assetIdOf(exchange))
          ? handle(exchange, request)
          : storageError(403, "SignatureDoesNotMatch"),
      );
  }

  async function put(exchange: Exchange, { headers }: ReceivedRequest): Promise<Answer> {
    if (headers.authorization) return storageError(400, "OnlyOneAuthMechanismAllowed");
    if (!headers["content-length"]) return storageError(411, "MissingContentLength");
    const hash = createHash("sha256");
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of exchange.env.incoming as AsyncIterable<Buffer>) {
      hash.update(chunk);
      size += chunk.length;
      if (size <= largestKeptBytes) chunks.push(chunk);
    }
    const bytes = size <= largestKeptBytes ? Buffer.concat(chunks) : undefined;
    state.files.set(assetIdOf(exchange), {
      size,
      sha256: hash.digest("hex"),
      contentType: headers["content-type"],
      bytes,
    });
    return { status: 200, body: "" };
  }

  async function get(exchange: Exchange): Promise<Answer> {
    const { bytes, contentType = "application/octet-stream" } = state.files.get(assetIdOf(exchange)) ?? {};
    return bytes
      ? { status: 200, headers: { "content-type": contentType }, body: bytes }
      : storageError(404, "NoSuchKey");
  }

  const app = createApp();
  app.put("/:assetId", route("storage.put", put));
  app.get("/:assetId", route("storage.get", get));
  return { app, signedPath: (assetId) => `/${assetId}?signature=${signatureOf(assetId)}` };
}

function assetIdOf(exchange: Exchange): string {
  return exchange.req.param("assetId") ?? "";
}

function storageError(status: number, code: string): Answer {
  return {
    status,
    headers: { "content-type": "application/xml" },
    body: `<Error><Code>${code}</Code></Error>`,
  };
}
