import { randomUUID } from "node:crypto";
import type { InoueWorker } from "@inoue-ai/core";
import { bareHttp } from "../bare-http.ts";
import { type completion, workerId } from "../fixtures.ts";
import { ourClient } from "../ours.ts";

export type Handler = () => Promise<typeof completion>;

/** Takes a job from its claim to its completion. */
export type RunJob = (jobId: string, handler: Handler) => Promise<void>;

/** Our worker, started, on the node transport. */
export async function ourWorker(url: string, maxSockets?: number): Promise<InoueWorker> {
  const { startWorker } = await import("@inoue-ai/core");
  const { nodeTransport } = await import("@inoue-ai/node-adapter");
  const client = await ourClient("inoue node", url, { transport: nodeTransport({ maxSockets }) });
  return startWorker(client, { id: workerId, bootstrapSecret: "secret" });
}

/**
 * The requests that a correct worker cannot do without, on node:http. It claims the job, reads it because the claim's
 * answer has no input, and completes it. With `countsStarts` it also makes the write of our crash count.
 */
export async function bareWorker(url: string, countsStarts: boolean): Promise<RunJob> {
  const { worker_token } = await bareHttp(url)<{ worker_token: string }>("POST", "/internal/workers/token");
  const send = bareHttp(url, worker_token);
  return async (jobId, handler) => {
    const [path, traceId] = [`/internal/jobs/${jobId}`, randomUUID()];
    await send("POST", `${path}/claim`, undefined, traceId);
    await send("GET", path, undefined, traceId);
    if (countsStarts) await send("POST", `${path}/progress`, { progress_json: { inoue_starts: 1 } }, traceId);
    await send("POST", `${path}/complete`, await handler(), traceId);
  };
}
