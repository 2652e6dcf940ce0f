import { setTimeout } from "node:timers/promises";
import type { Job, SdkError } from "@inoue-ai/core";
import { engineOf } from "../contract.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import type { Plan } from "../plan.ts";
import type { Purchases } from "../purchases.ts";
import type { Session } from "../session.ts";
import type { FirstJob } from "./first-job.ts";
import {
  doesNothing,
  type Fields,
  hiddenFields,
  namesField,
  type Refusal,
  refusedField,
  takenModel,
  takenOwner,
  works,
} from "./hidden-fields.ts";
import { refund } from "./refund.ts";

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
  if (taken.hidden.model_id)
    findings.record("hidden-fields", takenModel(job, taken.hidden.model_id), "model_id");
  if (taken.hidden.owner_org_id) findings.record("hidden-fields", takenOwner, "owner_org_id");
  if (taken.hidden.idempotency_key) {
    const repeat = async (): Promise<Verdict> => {
      const again = await order(taken).catch((error: unknown) => {
        if (!isRefusal(error) || error.status !== 409) throw error;
      });
      if (!again) return works("An order with it is taken, and the same order again gets a 409.");
      if (again.id === job.id) return works("An order with it is taken, and sent twice it makes one job.");
      jobs.push(again);
      return doesNothing("An order with it is taken, but sent twice it makes two jobs.");
    };
    await findings.check("hidden-fields", repeat, "idempotency_key");
  }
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
  const refused = new Map<string, Refusal>();
  let { reference } = wanted;
  let upload = holds("An order took an upload as its reference straight away.");

  for (;;) {
    const hidden = Object.fromEntries(Object.entries(wanted.hidden).filter(([field]) => !refused.has(field)));
    const fields = Object.keys(hidden);
    try {
      const job = await order({ hidden, reference });
      if (wanted.reference) findings.record("fresh-upload", upload);
      for (const [field, refusal] of refused) findings.record("hidden-fields", refusedField(refusal), field);
      return { job, taken: { hidden, reference } };
    } catch (error) {
      // An order that may have arrived is not sent again.
      if (!isRefusal(error) || error.mayHaveSucceeded || [401, 402].includes(error.status)) throw error;
      const named = fields.filter((field) => namesField(error, field));
      const isAboutUpload = reference && (error.status === 409 || namesField(error, "reference_asset"));
      if (named.length > 0) {
        for (const field of named) refused.set(field, { error, isCertain: true });
      } else if (reference && error.status === 409 && performance.now() < pendingUntil) {
        upload = lateUpload;
        await setTimeout(limits.pollMs, undefined, options);
      } else if (fields.length > 0 && !isAboutUpload) {
        for (const field of fields) refused.set(field, { error, isCertain: fields.length === 1 });
      } else if (reference) {
        upload = refusedUpload(error);
        reference = undefined;
        // Leaving those out did not help, so they get another try.
        for (const [field, { error: said }] of refused) if (!namesField(said, field)) refused.delete(field);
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
