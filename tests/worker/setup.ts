import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { startWorker } from "@inoue-ai/core";
import { onTestFinished, vi } from "vitest";
import { clientFor, localBackend } from "../support/setup.ts";

/** A local Backend, and a worker on it that is stopped when the test ends. */
export async function working(options = {}, clientOptions = {}) {
  const backend = await localBackend();
  const client = clientFor(backend.url, clientOptions);
  const { adminToken, bootstrapSecret } = backend;
  const onError = vi.fn();
  const worker = await startWorker(client, {
    id: randomUUID(),
    name: "test",
    adminToken,
    bootstrapSecret,
    onError,
    ...options,
  });
  onTestFinished(() => worker.stop({ graceMs: 0 }));
  return { backend, client, worker, onError };
}

/** A handler that works until its signal fires or `finish` is called. */
export function blockingHandler() {
  const handle = {};
  handle.started = new Promise((started) => {
    handle.handler = (_, context) => {
      started(context);
      return new Promise((resolve, reject) => {
        handle.finish = resolve;
        once(context.signal, "abort").then(() => reject(context.signal.reason));
      });
    };
  });
  return handle;
}

export const transcript = { words_json: [], chunks_json: [], language_detected: "en", duration_seconds: 1 };
