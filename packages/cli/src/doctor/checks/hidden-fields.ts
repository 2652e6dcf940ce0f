import { randomUUID } from "node:crypto";
import type { Job, SdkError } from "@inoue-ai/core";
import { fieldOf, idOf } from "@inoue-ai/core/internal";
import { differs, failureOf, holds, unchecked, type Verdict } from "../findings.ts";
import type { Session } from "../session.ts";

/** Part of an order's body. */
export type Fields = Record<string, unknown>;

/** Why a field was left out. It `isCertain` if the error named it, or no other was left out with it. */
export interface Refusal {
  error: SdkError;
  isCertain: boolean;
}

/** Huma gives the whole body as a fault's `value`, so only a location and a message can name the field. */
export function namesField({ message, details }: SdkError, field: string): boolean {
  const faults: unknown[] = [fieldOf(details, "errors") ?? details ?? []].flat();
  const texts = faults.flatMap((fault) => [fieldOf(fault, "location"), fieldOf(fault, "message")]);
  return [message, ...texts].some((text) => String(text).includes(field));
}

/** A value for each field that this account can try. */
export async function hiddenFields({ client, options, findings, me }: Session): Promise<Fields> {
  const models = await client.models.list({ page_size: 1 }, options).catch(() => undefined);
  const ids = { model_id: models?.items[0]?.id, owner_org_id: me.orgs?.[0]?.id };
  const fields: Fields = { idempotency_key: randomUUID() };
  for (const [field, id] of Object.entries(ids)) {
    const thing = field === "model_id" ? "model" : "organisation";
    if (id) fields[field] = id;
    else
      findings.record("hidden-fields", unchecked(`No ${thing} of yours was found. Make one first.`), field);
  }
  return fields;
}

/** The published document allows none of these fields, so a refusal is what the SDK expects. */
export function refusedField({ error, isCertain }: Refusal): Verdict {
  return isCertain && [400, 422].includes(error.status)
    ? holds(`It is refused with ${failureOf(error)}, as the document says. Leave it out.`)
    : unchecked(`An order with it gets ${failureOf(error)}, and the cause is not clear. Try it by hand.`);
}

/** For a field that the Backend has been seen to act on. */
export function works(seen: string): Verdict {
  return {
    ...differs(seen),
    meaning: "So you can use it, though the document lacks it. Please report that.",
  };
}

/** For a field that the Backend takes, and ignores. */
export function doesNothing(seen: string): Verdict {
  return { ...differs(seen), meaning: "So do not rely on it. Leave it out." };
}

/** For a job that was ordered with `model_id`. */
export function takenModel(job: Job, modelId: unknown): Verdict {
  return idOf(job.model_id) === idOf(String(modelId))
    ? works("An order with it is taken, and the job names that model.")
    : doesNothing("An order with it is taken, but the job does not name that model.");
}

/** A job has no field that shows its organisation. */
export const takenOwner: Verdict = {
  ...differs("An order with it is taken, though the document lacks it."),
  meaning: "A job does not show its owner, so see who owns an output before you rely on it.",
};
