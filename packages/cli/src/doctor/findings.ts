import { SdkError, TransportError } from "@inoue-ai/core";
import { failureKind, outageKinds } from "@inoue-ai/core/internal";
import { type CheckId, checked, type Need, uncheckable } from "./assumptions.ts";

/** What a check found. `seen` is printed, so it holds none of the Backend's own text but what `PrivateText` has passed. */
export interface Verdict {
  result: "holds" | "differs" | "unchecked";
  seen: string;
  /** In place of the assumption's own risk and advice. */
  meaning?: string;
}

/** One entry of the report. A check of many things has one for each, with an id such as `routes:jobs.list`. */
export interface Finding {
  id: string;
  result: Verdict["result"];
  detail: string;
}

/** In an unchecked finding, this ends the reason and begins the risk. */
export const ifWrong = "If wrong:";

/** The check saw what the SDK assumes. */
export const holds = (seen: string): Verdict => ({ result: "holds", seen });
/** The check saw something else. */
export const differs = (seen: string): Verdict => ({ result: "differs", seen });
/** The check could not see. `why` also says what to do about that. */
export const unchecked = (why: string): Verdict => ({ result: "unchecked", seen: why });

/** A failure, without its message, in which the Backend may have echoed anything. */
export function failureOf(error: unknown): string {
  if (error instanceof SdkError) return `a ${error.status}`;
  return error instanceof TransportError
    ? `no usable answer (${error.code})`
    : "an answer of an unknown shape";
}

/** For a check that a failure kept from seeing. */
export function hindered(error: unknown): Verdict {
  return unchecked(`A request got ${failureOf(error)}. Run it again later.`);
}

/** Whether the answer was a no, which will not pass with time. */
export function isRefusal(error: unknown): error is SdkError {
  return error instanceof SdkError && !outageKinds.includes(failureKind(error));
}

/** The verdicts so far. An assumption that gets none is reported as unchecked. */
export class Findings {
  readonly #signal: AbortSignal;
  readonly #verdicts = new Map<CheckId, Map<string, Verdict>>();
  readonly #skipped = new Map<Need, Verdict>();

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  record(id: CheckId, verdict: Verdict, subject = ""): void {
    this.#verdicts.set(id, (this.#verdicts.get(id) ?? new Map()).set(subject, verdict));
  }

  /** Runs one check. Its failure does not stop the others, but Ctrl-C does. */
  async check(id: CheckId, look: () => Verdict | Promise<Verdict>, subject = ""): Promise<void> {
    try {
      this.record(id, await look(), subject);
    } catch (error) {
      this.#signal.throwIfAborted();
      this.record(id, hindered(error), subject);
    }
  }

  /** Says why the checks with this need that have no verdict yet will get none. */
  leaveUnchecked(need: Need, verdict: Verdict): void {
    this.#skipped.set(need, verdict);
  }

  list(): Finding[] {
    const stopped = unchecked("The run was stopped first. Run it again.");
    const tried = (Object.keys(checked) as CheckId[]).flatMap((id) => {
      const { needs, risk, advice } = checked[id];
      const meanings = { holds: "", differs: `Risk: ${risk}. ${advice}`, unchecked: `${ifWrong} ${risk}.` };
      const verdicts = this.#verdicts.get(id) ?? new Map([["", this.#skipped.get(needs) ?? stopped]]);
      return [...verdicts].map(([subject, { result, seen, meaning = meanings[result] }]) => ({
        id: subject ? `${id}:${subject}` : id,
        result,
        detail: `${seen} ${meaning}`.trim(),
      }));
    });
    const untried = Object.entries(uncheckable).map(([id, { reason, risk, advice }]) => ({
      id,
      result: "unchecked" as const,
      detail: `${reason} ${advice} ${ifWrong} ${risk}.`,
    }));
    return [...tried, ...untried];
  }
}
