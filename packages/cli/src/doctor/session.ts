import { setTimeout } from "node:timers/promises";
import type { AuthMeResult, InoueClient } from "@inoue-ai/core";
import { defaultSettleMs } from "@inoue-ai/core/internal";
import type { Findings } from "./findings.ts";
import type { Traffic } from "./traffic.ts";

/** How long the checks wait, in milliseconds. */
export interface Limits {
  /** For a job to be listed. */
  settleMs: number;
  /** For a job to end. */
  jobMs: number;
  /** For what should be there at once: outputs, a refund, an upload. */
  graceMs: number;
  /** Between two looks. */
  pollMs: number;
}

/** `settleMs` is the default of `generate`. */
export const defaultLimits: Limits = {
  settleMs: defaultSettleMs,
  jobMs: 300_000,
  graceMs: 5000,
  pollMs: 500,
};

/** What every check is given. */
export interface Session {
  client: InoueClient;
  /** For each call that Ctrl-C may cut short. */
  options: { signal: AbortSignal };
  /** It is unchecked, so any part may be missing. */
  me: Partial<AuthMeResult>;
  traffic: Traffic;
  findings: Findings;
  limits: Limits;
}

/** Looks at once, and then until `look` gives something or the time is up. */
export async function poll<Value>(
  { limits, options }: Pick<Session, "limits" | "options">,
  limitMs: number,
  look: () => Promise<Value | undefined | false>,
): Promise<Value | undefined> {
  const startedAt = performance.now();
  for (;;) {
    const askedAfterMs = performance.now() - startedAt;
    const value = await look();
    if (value) return value;
    if (askedAfterMs >= limitMs) return undefined;
    await setTimeout(
      Math.max(limits.pollMs, Math.min(askedAfterMs / 10, 4 * limits.pollMs)),
      undefined,
      options,
    );
  }
}
