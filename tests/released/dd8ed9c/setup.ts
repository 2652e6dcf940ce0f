import { randomUUID } from "node:crypto";
import { InoueClient, startWorker } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { type BackendOptions, startBackend } from "@inoue-ai/testing";
import { onTestFinished } from "vitest";

/** A local Backend and a user's client, until the test ends. */
export async function connect(options?: BackendOptions) {
  const backend = await startBackend(options);
  const settings = { baseUrl: backend.url, transport: nodeTransport() };
  const client = new InoueClient({ ...settings, accessToken: await backend.createToken() });
  onTestFinished(() => client.close().then(() => backend.close()));
  return { backend, client, settings };
}

/** The same, and a worker. */
export async function connectWorker() {
  const { backend, client } = await connect();
  const { adminToken, bootstrapSecret } = backend;
  const workerClient = client.with({ accessToken: undefined });
  const worker = await startWorker(workerClient, { id: randomUUID(), adminToken, bootstrapSecret });
  onTestFinished(() => worker.stop());
  return { backend, client, worker };
}

/** Stands for a method of a fake that the test does not need. */
export function unused(): never {
  throw new Error("this method is not faked");
}
