import { atLeast, count, ensure, ensureClient, onlyKnown, optionalFunction } from "../checks/values.ts";
import type { ClientWith } from "../client/create-client.ts";
import type { Job } from "../generated/schemas.ts";
import { cleanSecret } from "../request/headers.ts";
import { pause, waitAtMost } from "../time/waiting.ts";
import { LostMessages } from "./lost-messages.ts";
import { longestDispatchMs, Orphans } from "./orphans.ts";
import { OutageGaps } from "./outage-gaps.ts";
import { RecoveryContext } from "./recovery-context.ts";
import { Rounds } from "./rounds.ts";
import type { Recovery, RecoveryOptions } from "./types.ts";

const stopGraceMs = 5000;
/** The Backend's own default, by which other fleets time their heartbeats. */
export const usualLivenessSeconds = 120;

/**
 * Releases the claims of dead workers, and calls `onOrphan` for each job that is left without a holder.
 * Every process of a fleet may run it.
 */
export function startRecovery<Orphan = Job>(
  client: ClientWith<"internal">,
  options: RecoveryOptions<Orphan>,
): Recovery {
  ensureClient(client, "internal");
  const { everyMs, watchFirst, ...settings } = readOptions(options as RecoveryOptions<Job>);
  const stopping = new AbortController();
  const stopped = new AbortController();
  const context = new RecoveryContext(client.internal, client["~caller"](), settings, stopped.signal);
  const outages = new OutageGaps(context.livenessMs, everyMs + longestDispatchMs + context.livenessMs / 4);
  const orphans = new Orphans(context);
  const rounds = new Rounds(context, outages, orphans);
  const lostMessages = new LostMessages(context, orphans);
  if (settings.livenessSeconds < usualLivenessSeconds) {
    const advice = `a release reaches the whole Backend, so a livenessSeconds under ${usualLivenessSeconds} takes jobs from other fleets' live workers`;
    context.log("warn", "recovery.short_liveness", { livenessSeconds: settings.livenessSeconds, advice });
  }
  const watchMs = (watchFirst ?? context.caller.credentials.worker) ? outages.watchFirst() : 0;
  const watchEndsAt = performance.now() + watchMs;

  async function round(): Promise<void> {
    const backendTime = await rounds.run();
    lostMessages.follow(await orphans.dispatch());
    if (backendTime !== undefined) lostMessages.search(backendTime);
  }

  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      await round();
      const watchLeftMs = watchEndsAt - performance.now();
      await pause(watchLeftMs > 0 ? Math.min(everyMs, watchLeftMs + 1) : everyMs, stopping.signal);
    }
    // A short program, such as a cron job, has no later time to release in.
    if (watchFirst === undefined && outages.endFirstWatch() && !stopped.signal.aborted) await round();
    await lostMessages.settled();
  }
  const looping = loop();

  async function stop(): Promise<void> {
    stopping.abort();
    await waitAtMost(stopGraceMs, looping);
    stopped.abort();
  }
  return { stop, [Symbol.asyncDispose]: stop };
}

function readOptions(options: RecoveryOptions<Job>): RecoveryContext["options"] & { everyMs: number } {
  const {
    adminToken,
    onOrphan,
    everyMs = 30_000,
    livenessSeconds = usualLivenessSeconds,
    watchFirst,
    jobTypes,
    onlyWhileHeard,
    listQueued,
    withJobs = listQueued !== undefined,
    onRelease,
    onError,
    ...unknown
  } = options ?? {};
  onlyKnown(unknown, {});
  ensure(typeof onOrphan === "function", "onOrphan must be a function that dispatches a job's id again");
  ensure(
    jobTypes === undefined ||
      (Array.isArray(jobTypes) &&
        jobTypes.length > 0 &&
        jobTypes.every((type) => type && typeof type === "string")),
    'jobTypes must be a list of job types, such as ["flux2_pro_t2i"]',
  );
  return {
    jobTypes,
    onlyWhileHeard,
    onOrphan,
    watchFirst,
    withJobs,
    everyMs: atLeast("everyMs", everyMs, 1),
    adminToken: cleanSecret("adminToken", adminToken),
    livenessSeconds: count("livenessSeconds", livenessSeconds, 0),
    listQueued: optionalFunction("listQueued", listQueued),
    onRelease: optionalFunction("onRelease", onRelease),
    onError: optionalFunction("onError", onError),
  };
}
