import { atLeast, optionalFunction } from "../checks/values.ts";
import { cleanSecret } from "../request/headers.ts";
import type { TaskWorker } from "../task/remote-task.ts";
import type { WorkerOptions } from "./types.ts";

/** A worker's options, checked and with their defaults filled in. */
export type WorkerSettings = WorkerOptions & TaskWorker;

/** With the default heartbeat, this is the 120 s after which the Backend takes a worker for dead. */
const beatsPerLease = 4;
const shortestLeaseMs = 2000;

export function workerSettings(options: WorkerOptions, clientTimeoutMs: number): WorkerSettings {
  const id = cleanSecret("the worker's id", options?.id);
  const heartbeatMs = atLeast("heartbeatMs", options.heartbeatMs ?? 30_000, 1);
  return {
    id,
    name: options.name,
    bootstrapSecret: cleanSecret("bootstrapSecret", options.bootstrapSecret),
    adminToken: options.adminToken === undefined ? undefined : cleanSecret("adminToken", options.adminToken),
    onError: optionalFunction("onError", options.onError),
    heartbeatMs,
    // A stalled beat is given up by the time the next is due.
    beatTimeoutMs: Math.min(clientTimeoutMs, Math.max(heartbeatMs, 1000)),
    leaseMs: Math.max(beatsPerLease * heartbeatMs, shortestLeaseMs),
    createdAt: performance.now(),
  };
}
