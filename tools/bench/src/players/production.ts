import { createRequire } from "node:module";
import { devNull } from "node:os";
import pino, { type Logger } from "pino";
import { type Call, stripeClient } from "../contenders.ts";
import { drive } from "../drive.ts";
import { expiringToken, post } from "../fixtures.ts";
import { ourClient } from "../ours.ts";
import type { Subject } from "../subject.ts";
import type { Player } from "./player.ts";
import { startTelemetrySdk } from "./telemetry-sdk.ts";

async function observedOurs({ name, url }: Subject, logger: Logger): Promise<Call> {
  const { openTelemetry } = await import("@inoue-ai/core/otel");
  const tokenProvider = async (): Promise<string> => expiringToken();
  const client = await ourClient(name, url, { tokenProvider, logger, telemetry: openTelemetry() });
  return () => client.schedule.create(post);
}

async function observedStripe({ url }: Subject, logger: Logger): Promise<Call> {
  const { HttpInstrumentation } = await import("@opentelemetry/instrumentation-http");
  new HttpInstrumentation().enable();
  // The instrumentation patches the module when it is required.
  createRequire(import.meta.url)("node:http");
  const { stripe, call } = await stripeClient(url);
  // Our client logs an attempt at this level too.
  stripe.on("response", (event: object) => logger.debug(event, "stripe: response"));
  return call;
}

/** Makes calls with a logger at `info`, traces and metrics. It fails unless every call was exported. */
export async function prepare(subject: Subject & { turnMs: number }): Promise<Player> {
  const flush = startTelemetrySdk();
  const logger = pino({ level: "info" }, pino.destination(devNull));
  const call = await (subject.name === "stripe" ? observedStripe : observedOurs)(subject, logger);
  let callsMade = 0;
  return {
    async play() {
      const count = await drive(call, 32, Infinity, subject.turnMs);
      callsMade += count;
      return count;
    },
    async finish() {
      const { spans, clientSpans, durations } = await flush();
      if (clientSpans !== callsMade || durations !== callsMade) {
        throw new Error(`${callsMade} calls exported ${clientSpans} client spans and ${durations} durations`);
      }
      return { spansPerCall: spans / callsMade };
    },
  };
}
