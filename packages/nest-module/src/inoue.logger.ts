import type { LogFields, Logger } from "@inoue-ai/core";
import { Logger as NestLogger } from "@nestjs/common";

/** Writes the SDK's events to whichever logger the app has given Nest. */
export function nestLogger(name: string | undefined): Logger {
  const logger = new NestLogger(name === undefined ? "InoueClient" : `InoueClient:${name}`);
  const line = ({ event, ...fields }: LogFields): string => `${event} ${JSON.stringify(fields)}`;
  return {
    // One line per request is too much even for Nest's debug level.
    debug: (fields) => logger.verbose(line(fields)),
    info: (fields) => logger.log(line(fields)),
    warn: (fields) => logger.warn(line(fields)),
    error: (fields) => logger.error(line(fields)),
  };
}
