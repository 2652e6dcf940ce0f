import { UsageError } from "@inoue-ai/core";
import { fieldOf } from "@inoue-ai/core/internal";
import type { enqueueJob } from "@inoue-ai/queues/bullmq";
import type { startFleetWorker } from "@inoue-ai/queues/fleet";
import type { Queue } from "bullmq";

/** What the fleets need of the optional peers. */
export interface Peers {
  startFleetWorker: typeof startFleetWorker;
  enqueueJob: typeof enqueueJob;
  Queue: typeof Queue;
}

/** Loads them at the boot, so that a processor's unit test needs neither. */
export async function loadPeers(): Promise<Peers> {
  const { enqueueJob } = await peer("@inoue-ai/queues", () => import("@inoue-ai/queues/bullmq"));
  const { Queue } = await peer("bullmq", () => import("bullmq"));
  const { startFleetWorker } = await import("@inoue-ai/queues/fleet");
  return { startFleetWorker, enqueueJob, Queue };
}

async function peer<Exports>(name: string, load: () => Promise<Exports>): Promise<Exports> {
  try {
    return await load();
  } catch (cause) {
    const code = fieldOf(cause, "code");
    if (code !== "ERR_MODULE_NOT_FOUND" && code !== "MODULE_NOT_FOUND") throw cause;
    const message = `InoueFleetModule cannot load ${name}: install @inoue-ai/queues, and bullmq with ioredis`;
    throw Object.assign(new UsageError(message), { cause });
  }
}
