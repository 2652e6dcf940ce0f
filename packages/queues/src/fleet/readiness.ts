import type { InoueWorker, LogFields, LogLevel } from "@inoue-ai/core";
import { beatsPerLease } from "@inoue-ai/core/internal";
import { Breaker } from "./breaker.ts";
import { reasonOf } from "./fleet-log.ts";
import type { NotReadyReason } from "./types.ts";

type Trouble = Exclude<NotReadyReason, "stopping" | "stopped">;

const events: Record<Trouble, [begins: string, ends: string]> = {
  backend_away: ["fleet.backend_away", "fleet.backend_back"],
  redis_away: ["fleet.redis_away", "fleet.redis_back"],
  failing: ["fleet.paused", "fleet.resumed"],
};

export interface ReadinessHost {
  heartbeatMs: number;
  isAnotherReady(): boolean;
  log(level: LogLevel, event: string, fields?: LogFields): void;
  /** Hears of each heartbeat that the Backend has taken. */
  onHeartbeat(wasAway: boolean): void;
}

/** Knows what keeps a worker from its jobs, and logs when each trouble begins and ends. */
export class Readiness {
  readonly breaker: Breaker;

  readonly #host: ReadinessHost;
  /** When each began, on the clock of `performance.now`. */
  readonly #troubles = new Map<Trouble, number>();
  /** The latest error of each kind, which is the likely cause. */
  readonly #causes: Partial<Record<Trouble, unknown>> = {};
  #heartbeat: { stamp: Date | undefined; seenAt: number; isMissed: boolean } = {
    stamp: undefined,
    seenAt: performance.now(),
    isMissed: false,
  };

  constructor(host: ReadinessHost) {
    this.#host = host;
    this.breaker = new Breaker(host.isAnotherReady);
  }

  get reason(): Trouble | undefined {
    return (Object.keys(events) as Trouble[]).find((trouble) => this.#troubles.has(trouble));
  }

  get heartbeatAgeMs(): number {
    return performance.now() - this.#heartbeat.seenAt;
  }

  has(trouble: Trouble): boolean {
    return this.#troubles.has(trouble);
  }

  noteCause(trouble: Trouble, error: unknown): void {
    this.#causes[trouble] = error;
  }

  noteMissedHeartbeat(status: InoueWorker["status"], error: unknown): void {
    this.#noteHeartbeat(status);
    this.#heartbeat.isMissed = true;
    this.noteCause("backend_away", error);
  }

  update(status: InoueWorker["status"], isConnected: boolean | undefined): void {
    this.#noteHeartbeat(status);
    // A process that was frozen has had no heartbeat fail, but the Backend may take it for dead all the same.
    const isSilent = this.heartbeatAgeMs > Math.max(beatsPerLease * this.#host.heartbeatMs, 2000);
    this.#set("backend_away", this.#heartbeat.isMissed || isSilent);
    this.#set("redis_away", isConnected === false);
    this.#set("failing", this.breaker.isFailing);
  }

  #noteHeartbeat({ lastHeartbeatAt }: InoueWorker["status"]): void {
    if (lastHeartbeatAt === this.#heartbeat.stamp) return;
    this.#heartbeat = { stamp: lastHeartbeatAt, seenAt: performance.now(), isMissed: false };
    this.#host.onHeartbeat(this.has("backend_away"));
  }

  #set(trouble: Trouble, isThere: boolean): void {
    const since = this.#troubles.get(trouble);
    const [begins, ends] = events[trouble];
    if (isThere && since === undefined) {
      // An outage counts from the last heartbeat that was taken, since a frozen process notices it late.
      this.#troubles.set(trouble, trouble === "backend_away" ? this.#heartbeat.seenAt : performance.now());
      const cause = this.#causes[trouble];
      this.#host.log("warn", begins, {
        reason: trouble,
        cause: cause === undefined ? "no answer" : reasonOf(cause),
      });
    } else if (!isThere && since !== undefined) {
      this.#troubles.delete(trouble);
      this.#causes[trouble] = undefined;
      this.#host.log("info", ends, { afterMs: Math.round(performance.now() - since) });
    }
  }
}
