import { engines } from "../../generated/engines.ts";
import type { Job } from "../../generated/schemas.ts";
import type { Body, Engine } from "../input/input.ts";
import { idOf, type Match } from "../protocol/order.ts";
import { type Fields, isUrl, readFields, referenceField, shownFields } from "./job-fields.ts";

/** How a job shows one field of an order. Only `differs` can rule the job out, and an option never does. */
export type Verdict = "same" | "hidden" | "unclear" | "differs";

/** By field. One that neither side has is left out. */
export type Comparison = Record<string, Verdict>;

/** How the Backend has shown this process's own jobs of one type. */
export interface Habits {
  /** For each identifying field: whether it has always been shown as it was sent. */
  echoed: Record<string, boolean>;
  /** What was last shown for an option that was left blank, or was `false` or 0. */
  defaults: Record<string, string | undefined>;
}

const identifyingField = /^(job_type|user|run|prompt|references)$|asset_ids?$|_urls?$/;
/** The contract lacks these, so a job need not show them. */
const unpublishedFields = ["idempotency_key", "model_id", "owner_org_id"];

const verdictOf = (isSame: boolean): Verdict => (isSame ? "same" : "differs");

/** What one order sent. It compares jobs with that, in both directions, over the fields of its engine's request. */
export class SentInput {
  readonly #body: Body;
  readonly #fields: Fields;
  readonly #names: string[];

  constructor(body: Body, engine: Engine) {
    const names = new Set([...engines[engine].fields.split(" "), ...Object.keys(body)]);
    this.#body = body;
    this.#fields = readFields(body);
    this.#names = [...names].filter((name) => name !== "job_type");
  }

  compare(job: Job, user: string | undefined, defaults: Habits["defaults"] = {}): Comparison {
    const [sent, shown] = [this.#fields, shownFields(job)];
    const owner = idOf(job.requested_by_user_id);
    const comparison: Comparison = {
      job_type: job.job_type ? verdictOf(job.job_type === this.#body.job_type) : "hidden",
      user: owner && user ? verdictOf(owner === idOf(user)) : "hidden",
      run: verdictOf(!idOf(job.workflow_run_step_id) && !idOf(job.prompt_run_id)),
    };
    if (sent.references.length === 0) comparison.references = verdictOf(shown.references.length === 0);
    for (const name of this.#names) {
      const [ours, theirs] = [sent.values.get(name), shown.values.get(name)];
      if (ours === undefined && theirs === undefined) continue;
      if (name === "prompt" && ours) comparison[name] = this.#comparePrompt(ours, shown);
      else if (ours === theirs) comparison[name] = "same";
      else if (referenceField.test(name)) comparison[name] = this.#compareReferences(name, shown);
      else if (theirs === undefined && unpublishedFields.includes(name)) comparison[name] = "hidden";
      else comparison[name] = defaults[`${name}=${ours}`] === String(theirs) ? "same" : "unclear";
    }
    return comparison;
  }

  /** Adds to `habits` what a job shows that is known to be this order's. `skipped` matches what cannot be compared. */
  learn(job: Job, user: string | undefined, { echoed, defaults }: Habits, skipped?: RegExp): void {
    for (const [name, verdict] of Object.entries(this.compare(job, user))) {
      const ours = this.#fields.values.get(name);
      if (verdict === "hidden" || skipped?.test(name)) continue;
      if (identifyingField.test(name)) echoed[name] = verdict === "same" && echoed[name] !== false;
      else if ([undefined, "false", "0"].includes(ours))
        defaults[`${name}=${ours}`] = String(shownFields(job).values.get(name));
    }
  }

  #comparePrompt(ours: string, shown: Fields): Verdict {
    // The Backend may keep the prompt under another name, beside one that it has rewritten.
    if (shown.texts.has(String(this.#body.prompt).trim())) return "same";
    const theirs = shown.values.get("prompt");
    if (theirs === undefined) return "hidden";
    // It may also cut a prompt short, or add to it.
    return ours.includes(theirs) || theirs.includes(ours) ? "unclear" : "differs";
  }

  /** For a field that the job does not show as it was sent. The Backend may have turned our ids into URLs. */
  #compareReferences(name: string, shown: Fields): Verdict {
    const sent = this.#fields.references;
    const valuesIn = (references: Fields["references"]): string[] =>
      references.filter(({ field }) => field === name).map(({ value }) => value);
    const foreign = shown.references.filter(
      (theirs) => !sent.some(({ value }) => theirs.value.includes(value)),
    );
    const [ours, strangers] = [valuesIn(sent), valuesIn(foreign)];
    const mayBeOurs = (value: string): boolean => isUrl(value) && sent.some((each) => !isUrl(each.value));
    if (!strangers.every(mayBeOurs)) return "differs";
    if (ours.length === 0) return strangers.length === 0 ? "same" : "unclear";
    if (ours.some(isUrl) || !valuesIn(shown.references).every(isUrl)) return "unclear";

    // A URL often holds its asset's id. If none does, all that can be compared is their number.
    const places = ours.map((id) => shown.text.indexOf(id));
    const areAllThere = places.every((place, index) => place > (places[index - 1] ?? -1));
    if (areAllThere) return foreign.length === 0 ? "same" : "unclear";
    return foreign.length === sent.length && foreign.length === shown.references.length
      ? "hidden"
      : "unclear";
  }
}

/** A field rules a job out only if `echoed` says that the Backend shows our own jobs with that field as it was sent. */
export function matchOf(comparison: Comparison, echoed: Habits["echoed"]): Match {
  let match: Match = "exact";
  for (const [name, verdict] of Object.entries(comparison)) {
    // A user's id and an asset's id mean one thing only, so they are believed until they have been seen to differ.
    if (verdict === "differs" && (echoed[name] ?? /^user$|asset_ids?$/.test(name))) return "other";
    if (verdict === "same" || (name === "run" && echoed.run === false)) continue;
    const mayBeHidden: boolean = verdict === "hidden" && !echoed[name] && match !== "unclear";
    match = mayBeHidden && comparison.prompt === "same" && comparison.user === "same" ? "likely" : "unclear";
  }
  return match;
}
