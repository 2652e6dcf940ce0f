import type { ClientWith } from "@inoue-ai/core";
import { FleetProcess } from "./fleet/process.ts";
import { fleetSettings } from "./fleet/settings.ts";
import type { FleetOptions, FleetWorker } from "./fleet/types.ts";

export type { JobEnding } from "./consumer.ts";
export type * from "./fleet/types.ts";
export type { JobHandler } from "./kinds.ts";
export type { JobMessage } from "./message.ts";

/**
 * Starts one process of a fleet: a worker, BullMQ's `Worker` and `Queue`, and recovery. It rejects if the Backend does
 * not register the worker, and does not wait for Redis. `client` keeps its own credentials, and stays yours to close.
 *
 * @example
 * ```ts
 * const fleet = await startFleetWorker(client, { adminToken, bootstrapSecret, connection, queue, jobTypes, handler });
 * process.once("SIGTERM", () => fleet.stop());
 * ```
 */
export async function startFleetWorker<Data = unknown>(
  client: ClientWith<"internal">,
  options: FleetOptions<Data>,
): Promise<FleetWorker> {
  const fleet = new FleetProcess(client, fleetSettings(options as FleetOptions));
  await fleet.start();
  const stop: FleetWorker["stop"] = (stopOptions) => fleet.stop(stopOptions);
  return {
    id: fleet.id,
    get status() {
      return fleet.status;
    },
    enqueue: (jobId, enqueueOptions) => fleet.enqueue(jobId, enqueueOptions),
    stop,
    [Symbol.asyncDispose]: () => stop(),
  };
}
