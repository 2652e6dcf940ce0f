import { failureKind } from "@inoue-ai/core/internal";
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { cited } from "../invocation.ts";
import { confirmSpending } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { counted } from "../terminal/text.ts";
import { checkFirstJob } from "./checks/first-job.ts";
import { checkListedJob } from "./checks/listed-job.ts";
import { checkRefresh } from "./checks/protocol.ts";
import { checkSecondJob } from "./checks/second-job.ts";
import { TrialWorker, type WorkerSecrets } from "./checks/worker.ts";
import { differs, failureOf, isRefusal, unchecked, type Verdict } from "./findings.ts";
import { dropOf } from "./job-fields.ts";
import { type Plan, planOf } from "./plan.ts";
import { Purchases } from "./purchases.ts";
import type { Session } from "./session.ts";

/**
 * Shows the price, asks, runs the checks that buy jobs, and cleans up however they end. It gives whether it got
 * through them, and left nothing behind. It throws only if it has bought nothing.
 */
export async function spend(
  context: Context<{ yes?: boolean }>,
  session: Session,
  prices: Map<string, number>,
  secrets: WorkerSecrets | undefined,
): Promise<boolean> {
  const { signal } = context;
  const plan = planOf(prices, Boolean(secrets));
  const purchases = new Purchases(session);
  const worker = new TrialWorker(session);
  note(...plan.lines);
  const before = await purchases.balance();
  if (before < plan.plain.price) {
    throw new CommandError("The wallet has too few credits for the first job, so nothing was bought.");
  }
  await confirmSpending(context, `Spend up to ${counted(plan.most, "credit")}?`);

  const left: string[] = [];
  let isThrough = false;
  try {
    // First, so that a wrong secret costs nothing.
    if (secrets) await worker.register(secrets);
    context.start();
    isThrough = await buy(session, purchases, plan, worker);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (signal.aborted) note("Stopping, and cleaning up. A second Ctrl-C would leave that undone.");
    left.push(...(await purchases.cleanUp()), ...(await worker.disable()));
    if (left.length > 0) note(...left);
  }
  if (signal.aborted) return false;

  const spent = dropOf(before, await purchases.balance());
  if (spent >= 0) note(`The wallet has ${counted(spent, "credit")} less than before.`);
  // Last, since a refresh that goes wrong can end the login.
  await checkRefresh(session);
  return isThrough && left.length === 0;
}

/** After an order that fails, or that costs more than was agreed, it sends no other, and gives false. */
async function buy(
  session: Session,
  purchases: Purchases,
  plan: Plan,
  worker: TrialWorker,
): Promise<boolean> {
  const { findings, options } = session;
  const { type } = plan.plain;
  function stop(why: Verdict): false {
    findings.leaveUnchecked("spend", why);
    if (worker.isReady) findings.leaveUnchecked("worker", why);
    return false;
  }
  function failed(error: unknown): false {
    options.signal.throwIfAborted();
    const cure =
      failureKind(error) === "no_credits" ? "Add credits, and run it again." : "Run it again later.";
    return stop(unchecked(`An earlier request got ${failureOf(error)}. ${cure}`));
  }

  note(`Ordering a ${type} job, and waiting up to five minutes for it…`);
  const first = await checkFirstJob(session, purchases, plan.plain).catch((error: unknown) => {
    if (isRefusal(error) && failureKind(error) !== "no_credits") {
      const meaning = `Risk: no such job can be ordered. ${cited("generate")} shows the Backend's reason.`;
      findings.record("dispatch", { ...differs(`An order for ${type} gets ${failureOf(error)}.`), meaning });
    }
    return failed(error);
  });
  await checkListedJob(session, first ? first.job : undefined);
  if (!first) return false;
  if (first.isOverpriced) {
    return stop(unchecked("The first job cost more than was agreed, so no other was bought: see `price`."));
  }

  try {
    note("Ordering a job, and cancelling it…");
    await checkSecondJob(session, purchases, plan, first);
    if (!worker.isReady) return true;
    note("Running a job on a new worker…");
    await worker.run(purchases, () => purchases.order(type, first.optionsFor(type)));
    return true;
  } catch (error) {
    return failed(error);
  }
}
