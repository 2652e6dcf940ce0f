import { type InoueClient, type Logger, UsageError } from "@inoue-ai/core";
import { ensure, hasMethods, isRecord, settingsOf } from "@inoue-ai/core/internal";
import { runWithTraceId } from "@inoue-ai/node-adapter";
import type { FleetOptions } from "@inoue-ai/queues/fleet";
import type { ModuleRef } from "@nestjs/core";
import { getInoueClientToken } from "../inoue.tokens.ts";
import type { FoundProcessor } from "./fleet.explorer.ts";
import type { InoueFleetModuleOptions } from "./fleet.interfaces.ts";

/** What one queue's worker is started and stopped with. */
export interface FleetPlan {
  client: InoueClient;
  options: FleetOptions;
  graceMs: number | undefined;
}

const silence: Logger = { debug() {}, info() {}, warn() {}, error() {} };

/** Lays a processor's options over the module's. `startFleetWorker` checks those that are its own. */
export function planFleet(
  shared: InoueFleetModuleOptions,
  { options: own, instanceFor }: FoundProcessor,
  moduleRef: ModuleRef,
): FleetPlan {
  const { client: clientName, lister, graceMs, onEnd, ...rest } = overlay(shared, own);
  ensure(!("handler" in rest), "there is no option handler: the method process does the work");
  ensure(
    graceMs === undefined || (typeof graceMs === "number" && graceMs >= 0),
    "graceMs must be a number, 0 or more",
  );
  ensure(onEnd === undefined || typeof onEnd === "function", "onEnd must be a function");
  const client = clientNamed(clientName, moduleRef);
  const named = typeof lister === "string" ? clientNamed(lister, moduleRef) : lister;
  const options: FleetOptions = {
    ...rest,
    // A processor that sets one of BullMQ's options must not lose the module's `prefix`.
    ...(isRecord(own.bullmq) && { bullmq: overlay(shared.bullmq ?? {}, own.bullmq) }),
    ...(isRecord(own.recovery) && { recovery: overlay(shared.recovery ?? {}, own.recovery) }),
    lister: named === true ? client : named || undefined,
    // The calls of an injected client continue the job's trace, as they do a request's.
    handler: (job, context) =>
      runWithTraceId(context.traceId, async () => (await instanceFor(job)).process(job, context)),
    onEnd: (ending) =>
      runWithTraceId(ending.traceId, async () => {
        try {
          await (await instanceFor(ending.job)).onEnd?.(ending);
        } finally {
          await onEnd?.(ending);
        }
      }),
  };
  return { client: isSilent(client) ? client.with({ logger: silence }) : client, options, graceMs };
}

/** A client of Nest's has no logger only with `logger: false`. The fleet would then write to the console. */
function isSilent(client: InoueClient): boolean {
  return hasMethods<InoueClient>(client, "with", "request") && !settingsOf(client).logger;
}

/** An option that is `undefined`, as from an unset variable, leaves the one below it. */
function overlay<Below extends object, Above extends object>(below: Below, above: Above): Below & Above {
  const given = Object.entries(above).filter(([, value]) => value !== undefined);
  return { ...below, ...Object.fromEntries(given) } as Below & Above;
}

function clientNamed(name: string | undefined, moduleRef: ModuleRef): InoueClient {
  try {
    return moduleRef.get<InoueClient>(getInoueClientToken(name), { strict: false });
  } catch {
    throw new UsageError(
      name === undefined
        ? "the app has no client without a name: import InoueModule.forRoot, or set the option client to a name"
        : `the app has no client named "${name}": import InoueModule.forRoot with that name`,
    );
  }
}
