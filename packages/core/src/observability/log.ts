import { InoueError, type SdkError } from "../errors.ts";
import { notify } from "./callback.ts";

/** How much an event matters. */
export type LogLevel = "debug" | "info" | "warn" | "error";

/** The structured part of a log line. */
export type LogFields = Record<string, unknown>;

/** Takes the fields first and the message second. pino and `console` fit as they are. */
export type Logger = Record<LogLevel, (fields: LogFields, message: string) => unknown>;

/** Writes one event to the client's logger. */
export type Log = (level: LogLevel, event: string, fields?: LogFields) => void;

export function createLog(logger: Logger, context: LogFields | undefined): Log {
  return (level, event, fields) => {
    notify(() => logger[level]({ ...context, event, ...fields }, `inoue-sdk: ${event}`));
  };
}

/** What a log line says of a failure. A message can quote a body or a secret, so it is left out. */
export function failureFields(error: unknown): LogFields {
  return error instanceof InoueError
    ? { code: error.code, status: (error as SdkError).status }
    : { code: error instanceof Error ? error.name : "Error" };
}

/** For a mistake that costs money or work. It must be heard, so without a logger it goes to the console. */
export function warn(log: Log | undefined, event: string, advice: string, fields?: LogFields): void {
  if (log) log("warn", event, { ...fields, advice });
  else console.warn(`inoue-sdk: ${advice}`);
}
