import { atLeast, optionalFunction } from "../checks/values.ts";
import { type Log, warn } from "../observability/log.ts";
import { cleanSecret } from "../request/headers.ts";
import type { TaskWorker } from "../task/remote-task.ts";
import type { WorkerOptions } from "./types.ts";

/** A worker's options, checked and with their defaults filled in. */
export type WorkerSettings = WorkerOptions & TaskWorker;

/** With the default heartbeat, this is the 120 s after which the Backend takes a worker for dead. */
export const beatsPerLease = 4;
export const defaultHeartbeatMs = 30_000;
const shortestLeaseMs = 2000;

/** One missed beat would then be enough for the Backend to take the worker for dead. */
const riskyHeartbeatMs = 60_000;

const knownOptions: Record<keyof WorkerOptions, true> = {
  id: true,
  name: true,
  adminToken: true,
  bootstrapSecret: true,
  heartbeatMs: true,
  onError: true,
};

/** Programs spread whole objects of settings into the options, so only a name that is close to a known one is a mistake. */
export function warnOfOptions(options: WorkerOptions, log: Log | undefined): void {
  const start = (name: string): string => name.toLowerCase().slice(0, 5);
  for (const name of Object.keys(options)) {
    const meant =
      name in knownOptions
        ? undefined
        : Object.keys(knownOptions).find((known) => start(known) === start(name));
    if (meant) warn(log, "option.ignored", `a worker has no option ${name}: did you mean ${meant}?`);
  }
  if ((options.heartbeatMs ?? 0) < riskyHeartbeatMs) return;
  const advice = `heartbeatMs is ${options.heartbeatMs}, but a worker that is silent for 120 s is taken for dead: keep it at 30,000 or less`;
  warn(log, "worker.slow_heartbeat", advice);
}

export function workerSettings(options: WorkerOptions, clientTimeoutMs: number): WorkerSettings {
  const id = cleanSecret("the worker's id", options?.id);
  const heartbeatMs = atLeast("heartbeatMs", options.heartbeatMs ?? defaultHeartbeatMs, 1);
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
