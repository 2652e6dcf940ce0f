import type { InoueClient } from "../client.ts";
import { cleanSecret } from "../request/headers.ts";
import { atLeast, count, ensure, onlyKnown, optionalFunction } from "../settings/checks.ts";
import { pause, waitAtMost } from "../time/waiting.ts";
import { LostMessages } from "./lost-messages.ts";
import { longestDispatchMs, Orphans } from "./orphans.ts";
import { Post } from "./post.ts";
import { Rounds } from "./rounds.ts";
import type { JobRecoveryOptions, Recovery, RecoveryOptions } from "./types.ts";
import { Vigil } from "./vigil.ts";

const stopGraceMs = 5000;

/** As the other form, but `onOrphan` gets the job too, where that is known. */
export function startRecovery(client: InoueClient, options: JobRecoveryOptions): Recovery;
/**
 * Releases the claims of dead workers, and calls `onOrphan` for each job that is left without a holder.
 * Every process of a fleet may run it.
 */
export function startRecovery(client: InoueClient, options: RecoveryOptions): Recovery;
export function startRecovery(client: InoueClient, options: RecoveryOptions | JobRecoveryOptions): Recovery {
  ensure(client?.["~caller"], "the first argument must be an InoueClient");
  const { everyMs, watchFirst, withJobs, ...settings } = readOptions(options as RecoveryOptions);
  const stopping = new AbortController();
  const stopped = new AbortController();
  const post = new Post(client.internal, client["~caller"](), settings, stopped.signal);
  const vigil = new Vigil(post.livenessMs, everyMs + longestDispatchMs + post.livenessMs / 4);
  const orphans = new Orphans(post, withJobs);
  const rounds = new Rounds(post, vigil, orphans);
  const lostMessages = new LostMessages(post, orphans);
  const watchMs = (watchFirst ?? post.caller.credentials.worker) ? vigil.watchFirst() : 0;
  const watchEndsAt = performance.now() + watchMs;
  let isFirstRound = true;

  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      const backendTime = await rounds.run();
      isFirstRound = false;
      lostMessages.follow(await orphans.dispatch());
      if (backendTime !== undefined) lostMessages.search(backendTime);
      const watchLeftMs = watchEndsAt - performance.now();
      await pause(watchLeftMs > 0 ? Math.min(everyMs, watchLeftMs + 1) : everyMs, stopping.signal);
    }
    await lostMessages.settled();
  }
  const looping = loop();

  async function stop(): Promise<void> {
    // A program that runs one round and stops has no other time to release in.
    if (isFirstRound && watchFirst === undefined) vigil.skipFirstWatch();
    stopping.abort();
    await waitAtMost(stopGraceMs, looping);
    stopped.abort();
  }
  return { stop, [Symbol.asyncDispose]: stop };
}

function readOptions(
  options: RecoveryOptions & { withJobs?: boolean },
): Post["options"] & { everyMs: number; withJobs: boolean } {
  const {
    adminToken,
    onOrphan,
    everyMs = 30_000,
    livenessSeconds = 120,
    watchFirst,
    listQueued,
    withJobs = listQueued !== undefined,
    onRelease,
    onError,
    ...unknown
  } = options ?? {};
  onlyKnown(unknown, {});
  ensure(typeof onOrphan === "function", "onOrphan must be a function that dispatches a job's id again");
  return {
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
