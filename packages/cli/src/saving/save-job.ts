import { setTimeout as sleep } from "node:timers/promises";
import type { AssetPublic } from "@inoue-ai/core";
import { saveOutputs } from "@inoue-ai/node-adapter";
import { CommandError } from "../errors.ts";
import { isOutage, type Waiting } from "../outage.ts";

const mostFailures = 4;
const longestPauseMs = 10_000;

/** Saves a job's outputs, through any outage of the Backend, and gives the paths. No output is a failure. */
export async function saveJob(
  { client, outage, signal }: Waiting,
  outputs: AssetPublic[],
  stem: string,
): Promise<string[]> {
  if (outputs.length === 0) {
    throw new CommandError("The job succeeded, but the Backend lists no outputs for it.", {
      code: "no_outputs",
    });
  }
  for (let tries = 0, failures = 0; ; tries++) {
    try {
      return await saveOutputs(client, outputs, stem, { signal });
    } catch (error) {
      if (signal.aborted || !isOutage(error)) throw error;
      // One file that can never be fetched must not hold up the rest, so a failure counts if the Backend answers.
      const isAway = await client.credits.wallet({ signal, retry: false }).then(() => false, isOutage);
      if (isAway) outage.noteFailure();
      else if (++failures === mostFailures) throw error;
      await sleep(Math.min(250 * 2 ** tries, longestPauseMs), undefined, { signal });
    }
  }
}
