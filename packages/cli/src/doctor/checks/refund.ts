import type { Job } from "@inoue-ai/core";
import { counted } from "../../terminal/text.ts";
import { differs, failureOf, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { dropOf, hasEnded, isCanceled } from "../job-fields.ts";
import type { Purchases } from "../purchases.ts";
import { poll, type Session } from "../session.ts";

/** Cancels the jobs twice, and compares the wallet with what it had `before` they were ordered. */
export async function refund(
  session: Session,
  purchases: Purchases,
  jobs: Job[],
  before: number,
): Promise<Verdict> {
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
