import type { FleetStatus } from "@inoue-ai/queues/fleet";
import { reportDown } from "../report-down.ts";
import type { InoueFleet } from "./fleet.interfaces.ts";

/** A result in the shape that Terminus expects, with the status of each queue's worker. */
export type InoueFleetHealthResult<Key extends string> = Record<
  Key,
  { status: "up" | "down"; queues: Record<string, FleetStatus> }
>;

/** Tells Terminus whether every processor can take jobs. Use it for readiness, and never for liveness. */
export class InoueFleetHealthIndicator {
  readonly #fleets: () => ReadonlyMap<string, InoueFleet>;

  constructor(fleets: () => ReadonlyMap<string, InoueFleet>) {
    this.#fleets = fleets;
  }

  /** It sends nothing. On Nest 10, `down` is thrown, as Terminus 10 needs. */
  async isHealthy<Key extends string = "fleet">(
    key: Key = "fleet" as Key,
  ): Promise<InoueFleetHealthResult<Key>> {
    const queues = Object.fromEntries([...this.#fleets()].map(([queue, { status }]) => [queue, status]));
    const isUp = Object.values(queues).every((status) => status.ready);
    const result = { [key]: { status: isUp ? "up" : "down", queues } } as InoueFleetHealthResult<Key>;
    return isUp ? result : reportDown(key, result);
  }
}
