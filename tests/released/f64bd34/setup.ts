import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InoueClient, startWorker } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { type BackendOptions, startBackend } from "@inoue-ai/testing";
import { onTestFinished } from "vitest";

/** A strict local Backend that runs its jobs, and a user's client, until the test ends. */
export async function connect(options: BackendOptions = { strict: true, autoRun: true }) {
  const backend = await startBackend(options);
  const settings = {
    baseUrl: backend.url,
    transport: nodeTransport(),
    accessToken: await backend.createToken(),
  };
  const client = new InoueClient(settings);
  onTestFinished(() => client.close().then(() => backend.close()));
  return { backend, client, settings };
}

/** A local Backend that leaves its jobs to a worker, and that worker. */
export async function connectWorker() {
  const { backend, client } = await connect({});
  const { adminToken, bootstrapSecret } = backend;
  const workerClient = client.with({ accessToken: undefined });
  const worker = await startWorker(workerClient, { id: randomUUID(), adminToken, bootstrapSecret });
  onTestFinished(() => worker.stop());
  return { backend, client, worker };
}

export function picture(prompt: string) {
  return { job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1", resolution: "1K" } as const;
}

export function scratchPath(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "inoue-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export async function collect<Item>(source: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of source) items.push(item);
  return items;
}
