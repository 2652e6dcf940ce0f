import type { LogFields, Logger, LogLevel } from "@inoue-ai/core";
import { type FailureKind, failureKindOf, fieldOf } from "@inoue-ai/core/internal";

/** These come with every job or every try, so they go to `debug`. The fleet logs a failed job itself, with its reason. */
const detailEvents = ["retry", "job.claimed", "job.skipped", "job.failed", "recovery.orphan"];
/** An outage brings these by the hundred. */
const failureEvents = ["worker.error", "token.failed", "recovery.error", "job.rejected", "job.handed_back"];
/** The Backend itself has answered these, so they are no sign of an outage. */
const refusalKinds: FailureKind[] = ["refused", "no_credits"];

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
 * The logger of a fleet's client, which keeps an outage to two lines. A failure that may be part of an outage is held
 * back for two heartbeats. If the Backend takes both, there was no outage, and each operation that failed gets one line.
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
    const event = String(fields.event);
    const isHeld = failureEvents.includes(event) && !refusalKinds.includes(failureKindOf(fields));
    if (isHeld) {
      const key = `${event} ${fields.operation}`;
      const { times = 0, beats = 0 } = this.#held.get(key) ?? {};
      this.#held.set(key, { level, fields, times: times + 1, beats });
    }
    this.write(isHeld || detailEvents.includes(event) ? "debug" : level, fields);
  }
}

/** An error's message, for the log. A handler's message is no secret: the job's owner can read it in `error_json`. */
export function reasonOf(error: unknown): string {
  try {
    return String(fieldOf(error, "message") || fieldOf(error, "code") || error).slice(0, 2000);
  } catch {
    return "the error cannot be read";
  }
}
