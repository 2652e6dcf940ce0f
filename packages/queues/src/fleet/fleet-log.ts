import type { LogFields, Logger, LogLevel } from "@inoue-ai/core";

/** Each would be a line for every job, or for every try. The fleet logs a failed job itself, with its reason. */
const detailEvents = ["retry", "job.claimed", "job.skipped", "job.failed", "recovery.orphan"];
/** An outage brings these by the hundred. */
const failureEvents = ["worker.error", "token.failed", "recovery.error", "job.rejected", "job.handed_back"];

function line(level: LogLevel, { event, ...fields }: LogFields): string {
  return `${new Date().toISOString()} ${level} ${event} ${JSON.stringify(fields)}`;
}

const consoleLogger: Logger = {
  debug() {},
  info: (fields) => console.log(line("info", fields)),
  warn: (fields) => console.warn(line("warn", fields)),
  error: (fields) => console.error(line("error", fields)),
};

/**
 * The logger of a fleet's client. It keeps an outage to two lines, by holding back a failure that looks like one for
 * two heartbeats. If both are taken, it was no outage, and one line for each operation tells of it.
 */
export class FleetLog {
  /** For the client. Whatever it holds back goes out at `debug` at once. */
  readonly logger: Logger;

  readonly #target: Logger;
  readonly #held = new Map<string, { level: LogLevel; fields: LogFields; times: number; beats: number }>();

  constructor(target: Logger = consoleLogger) {
    this.#target = target;
    const at = (level: LogLevel) => (fields: LogFields) => this.#filter(level, fields);
    this.logger = { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
  }

  write(level: LogLevel, fields: LogFields): void {
    // A logger that throws must not stop the work.
    void (async () => this.#target[level](fields, `inoue-sdk: ${fields.event}`))().catch(() => {});
  }

  /** A heartbeat has been taken. `wasAway` says that one had been missed before it. */
  release(wasAway: boolean): void {
    if (wasAway) this.#held.clear();
    for (const [key, held] of this.#held) {
      // The first beat may have been taken just before the failure.
      if (++held.beats < 2) continue;
      this.#held.delete(key);
      this.write(held.level, { ...held.fields, times: held.times });
    }
  }

  #filter(level: LogLevel, fields: LogFields): void {
    const { event, operation, status } = fields as { event: string; operation?: string; status?: number };
    const isHeld =
      failureEvents.includes(event) &&
      (!status || status >= 500 || status === 429 || fields.code === "unknown_error" || status === 401);
    if (isHeld) {
      const key = `${event} ${operation}`;
      const { times = 0, beats = 0 } = this.#held.get(key) ?? {};
      this.#held.set(key, { level, fields, times: times + 1, beats });
    }
    this.write(isHeld || detailEvents.includes(event) ? "debug" : level, fields);
  }
}

/** The job's owner can read this message too, in the job's `error_json`. */
export function reasonOf(error: unknown): string {
  try {
    return String(Object(error).message || Object(error).code || error).slice(0, 2000);
  } catch {
    return "the error cannot be read";
  }
}
