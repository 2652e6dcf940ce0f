import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Job, SdkError } from "@inoue-ai/core";
import { counted } from "../../terminal/text.ts";
import { engineOf } from "../contract.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { hasEnded, idOf, isCanceled } from "../job-fields.ts";
import type { Plan } from "../plan.ts";
import type { Purchases } from "../purchases.ts";
import { poll, type Session } from "../session.ts";
import { dropOf, type FirstJob } from "./first-job.ts";

type Fields = Record<string, unknown>;

/**
 * Orders a job with a fresh upload and the fields that the document may hide, and cancels it. A refused order is
 * free, so it leaves out what is refused, and orders again. It throws if no order is taken.
 */
export async function checkSecondJob(
  session: Session,
  purchases: Purchases,
  plan: Plan,
  first: FirstJob,
): Promise<void> {
  const { findings, limits, options } = session;
  const hidden = await hiddenFields(session);
  const before = await purchases.balance();
  let reference = await uploadReference(session, purchases, plan);
  const uploadedAt = performance.now();
  let pending: SdkError | undefined;
  /** The fields that were left out at a refusal which named none. They are at fault only if the next order is taken. */
  let suspects: { fields: Fields; error: SdkError } | undefined;

  const order = (): Promise<Job> => {
    const { type } = (reference && plan.edit) || plan.plain;
    return purchases.order(type, { ...first.optionsFor(type), ...reference, ...hidden });
  };
  let job: Job | undefined;
  while (!job) {
    try {
      job = await order();
    } catch (error) {
      if (!isRefusal(error) || [401, 402].includes(error.status)) throw error;
      const said = `${error.message} ${JSON.stringify(error.details)}`;
      const named = Object.keys(hidden).filter((field) => namesField(error, field));
      const isAboutUpload = error.status === 409 || /reference_asset/.test(said);
      if (named.length > 0) {
        for (const field of named) {
          findings.record("hidden-fields", refusedField(error, ""), field);
          delete hidden[field];
        }
      } else if (reference && error.status === 409 && performance.now() - uploadedAt < limits.graceMs) {
        pending = error;
        await setTimeout(limits.pollMs, undefined, options);
      } else if (Object.keys(hidden).length > 0 && !(reference && isAboutUpload)) {
        suspects = { fields: { ...hidden }, error };
        for (const field of Object.keys(hidden)) delete hidden[field];
      } else if (reference) {
        findings.record("fresh-upload", differs(`An order with a fresh upload gets ${failureOf(error)}.`));
        reference = undefined;
        Object.assign(hidden, suspects?.fields);
        suspects = undefined;
      } else throw error;
    }
  }

  const jobs = [job];
  if (reference) {
    const late = differs("An order with a fresh upload got a 409 at first, and was taken a moment later.");
    findings.record(
      "fresh-upload",
      pending
        ? { ...late, meaning: "`generate` waits for that, but a `vision` call does not. Try it again." }
        : holds("An order took an upload as its reference straight away."),
    );
  }
  for (const field of Object.keys(suspects?.fields ?? {})) {
    const together = " The same order without any of the hidden fields is taken.";
    findings.record("hidden-fields", refusedField(suspects?.error as SdkError, together), field);
  }
  for (const [field, value] of Object.entries(hidden)) {
    findings.record("hidden-fields", takenField(job, field, value), field);
  }
  await findings.check("key-ignored", async () => {
    if (!hidden.idempotency_key) return unchecked("The field was refused. Use the `key` of `generate`.");
    const again = await order().catch((error: unknown) => {
      if (!isRefusal(error) || error.status !== 409) throw error;
    });
    if (!again) return differs("An order that repeats an `idempotency_key` gets a 409.");
    if (again.id === jobs[0]?.id) return differs("One `idempotency_key`, sent twice, made one job.");
    jobs.push(again);
    return holds(
      "One `idempotency_key`, sent twice, made two jobs. Use the `key` of `generate` to pay once.",
    );
  });
  await findings.check("refund", () => refund(session, purchases, jobs, before));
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

function refusedField(error: SdkError, more: string): Verdict {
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

async function refund(session: Session, purchases: Purchases, jobs: Job[], before: number): Promise<Verdict> {
  const { client, options, limits } = session;
  const cancelAll = (): Promise<Job[]> =>
    Promise.all(jobs.map(({ id }) => client.jobs.cancel({ job_id: id }, options)));
  const charged = dropOf(before, await purchases.balance());
  const ended = await cancelAll().catch((error: unknown) => {
    if (!isRefusal(error) || error.status === 409) throw error;
    return error;
  });
  if (!Array.isArray(ended)) return differs(`A cancel gets ${failureOf(ended)}.`);
  if (!ended.every(hasEnded)) return differs("A job goes on after its cancel has been answered.");
  if (!ended.every(isCanceled)) return unchecked("The job ended before it could be cancelled. Run it again.");

  let missing = Number.NaN;
  await poll(session, limits.graceMs, async () => {
    missing = dropOf(before, await purchases.balance());
    return !(missing > 0);
  });
  const caveat = "unless something else used the wallet meanwhile";
  if (missing > 0) return differs(`A cancel left ${counted(missing, "credit")} unrefunded, ${caveat}.`);
  if (!(charged > 0)) return unchecked("The wallet showed no charge to refund. Watch it when you cancel.");
  await cancelAll().catch(() => {});
  const surplus = -dropOf(before, await purchases.balance());
  if (Number.isNaN(surplus)) return unchecked("The wallet could not be read. Run it again later.");
  return surplus === 0
    ? holds(`A cancel gave ${counted(charged, "credit")} back, and a second one nothing.`)
    : differs(`After a second cancel the wallet is not as it was before the order, ${caveat}.`);
}
