import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Job, SdkError } from "@inoue-ai/core";
import { engineOf } from "../contract.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { idOf } from "../job-fields.ts";
import type { Plan } from "../plan.ts";
import type { Purchases } from "../purchases.ts";
import type { Session } from "../session.ts";
import type { FirstJob } from "./first-job.ts";
import { refund } from "./refund.ts";

type Fields = Record<string, unknown>;

/** What an order has beside its prompt. Each part is on trial. */
interface Extras {
  hidden: Fields;
  reference: Fields | undefined;
}

/** Orders a job with a fresh upload and the hidden fields, orders it again, and cancels. It throws if none is taken. */
export async function checkSecondJob(
  session: Session,
  purchases: Purchases,
  plan: Plan,
  first: FirstJob,
): Promise<void> {
  const { findings } = session;
  function order({ hidden, reference }: Extras): Promise<Job> {
    const { type } = (reference && plan.edit) || plan.plain;
    return purchases.order(type, { ...first.optionsFor(type), ...reference, ...hidden });
  }
  const hidden = await hiddenFields(session);
  const before = await purchases.balance();
  const reference = await uploadReference(session, purchases, plan);
  const { job, taken } = await orderWhatIsTaken(session, order, { hidden, reference });

  const jobs = [job];
  await findings.check("key-ignored", async () => {
    if (!taken.hidden.idempotency_key)
      return unchecked("The field was refused. Use the `key` of `generate`.");
    const again = await order(taken).catch((error: unknown) => {
      if (!isRefusal(error) || error.status !== 409) throw error;
    });
    if (!again) return differs("An order that repeats an `idempotency_key` gets a 409.");
    if (again.id === job.id) return differs("One `idempotency_key`, sent twice, made one job.");
    jobs.push(again);
    return holds(
      "One `idempotency_key`, sent twice, made two jobs. Use the `key` of `generate` to pay once.",
    );
  });
  await findings.check("refund", () => refund(session, purchases, jobs, before));
}

/**
 * A refused order is free, so it leaves out what seems to be refused, and orders again. Only once an order is taken
 * is it known that those parts were at fault.
 */
async function orderWhatIsTaken(
  { findings, limits, options }: Session,
  order: (extras: Extras) => Promise<Job>,
  wanted: Extras,
): Promise<{ job: Job; taken: Extras }> {
  const pendingUntil = performance.now() + limits.graceMs;
  const refused = new Map<string, { error: SdkError; isNamed: boolean }>();
  let { reference } = wanted;
  let upload = holds("An order took an upload as its reference straight away.");

  for (;;) {
    const hidden = Object.fromEntries(Object.entries(wanted.hidden).filter(([field]) => !refused.has(field)));
    const fields = Object.keys(hidden);
    try {
      const job = await order({ hidden, reference });
      if (wanted.reference) findings.record("fresh-upload", upload);
      for (const [field, value] of Object.entries(wanted.hidden)) {
        const refusal = refused.get(field);
        findings.record(
          "hidden-fields",
          refusal ? refusedField(refusal) : takenField(job, field, value),
          field,
        );
      }
      return { job, taken: { hidden, reference } };
    } catch (error) {
      if (!isRefusal(error) || [401, 402].includes(error.status)) throw error;
      const named = fields.filter((field) => namesField(error, field));
      const isAboutUpload = reference && (error.status === 409 || namesField(error, "reference_asset"));
      if (named.length > 0) {
        for (const field of named) refused.set(field, { error, isNamed: true });
      } else if (reference && error.status === 409 && performance.now() < pendingUntil) {
        upload = lateUpload;
        await setTimeout(limits.pollMs, undefined, options);
      } else if (fields.length > 0 && !isAboutUpload) {
        for (const field of fields) refused.set(field, { error, isNamed: false });
      } else if (reference) {
        upload = refusedUpload(error);
        reference = undefined;
        // Leaving those out did not help, so they get another try.
        for (const [field, { isNamed }] of refused) if (!isNamed) refused.delete(field);
      } else throw error;
    }
  }
}

const lateUpload: Verdict = {
  ...differs("An order with a fresh upload got a 409 at first, and was taken a moment later."),
  meaning: "`generate` waits for that, but a `vision` call does not. Try such a call again.",
};

function refusedUpload(error: SdkError): Verdict {
  return error.code === "unsupported_job_type"
    ? unchecked("The cheapest type that takes a picture is retired. Try another by hand.")
    : differs(`An order with a fresh upload gets ${failureOf(error)}.`);
}

/** Huma gives the whole body as a fault's `value`, so only a location and a message can name the field. */
function namesField({ message, details }: SdkError, field: string): boolean {
  const faults: unknown[] = [Object(details).errors ?? details ?? []].flat();
  const texts = faults.flatMap((fault) => [Object(fault).location, Object(fault).message]);
  return [message, ...texts].some((text) => String(text).includes(field));
}

async function hiddenFields({ client, options, findings, me }: Session): Promise<Fields> {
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

async function uploadReference(
  session: Session,
  purchases: Purchases,
  plan: Plan,
): Promise<Fields | undefined> {
  const { client, findings, options } = session;
  if (!plan.edit) {
    findings.record("fresh-upload", unchecked("No type that takes a picture has a price. Try one by hand."));
    return undefined;
  }
  try {
    const { asset_id } = await purchases.upload(client);
    return engineOf.get(plan.edit.type) === "grok"
      ? { reference_asset_id: asset_id }
      : { reference_asset_ids: [asset_id] };
  } catch (error) {
    options.signal.throwIfAborted();
    const meaning = "Risk: no file can be uploaded. Give references as URLs, and report this.";
    const refused = { ...differs(`An upload gets ${failureOf(error)}.`), meaning };
    findings.record("fresh-upload", isRefusal(error) ? refused : hindered(error));
    return undefined;
  }
}

function refusedField({ error, isNamed }: { error: SdkError; isNamed: boolean }): Verdict {
  const more = isNamed ? "" : " The same order without any of the hidden fields is taken.";
  return [400, 422].includes(error.status)
    ? differs(`An order with it gets ${failureOf(error)}.${more}`)
    : unchecked(`An order with it gets ${failureOf(error)}, perhaps for lack of rights. Try it by hand.`);
}

function takenField(job: Job, field: string, value: unknown): Verdict {
  if (field !== "model_id") return holds("An order with it is taken.");
  return idOf(job.model_id) === idOf(value)
    ? holds("An order with it is taken, and the job names that model.")
    : differs("An order with it is taken, but the job does not name that model.");
}
