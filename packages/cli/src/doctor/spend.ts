import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { confirmSpending } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { counted } from "../terminal/text.ts";
import { checkFirstJob, dropOf } from "./checks/first-job.ts";
import { checkListedJob } from "./checks/listed-job.ts";
import { checkRefresh } from "./checks/protocol.ts";
import { checkSecondJob } from "./checks/second-job.ts";
import { TrialWorker, type WorkerSecrets } from "./checks/worker.ts";
import { failureOf, unchecked, type Verdict } from "./findings.ts";
import { type Plan, planOf } from "./plan.ts";
import { Purchases } from "./purchases.ts";
import type { Session } from "./session.ts";

/**
 * Shows the price, asks, runs the checks that buy jobs, and cleans up however they end. It gives whether nothing was
 * left behind. It throws only if it has bought nothing.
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
  try {
    // First, so that a wrong secret costs nothing.
    if (secrets) await worker.register(secrets);
    context.start();
    await buy(session, purchases, plan, worker).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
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
  return left.length === 0;
}

async function buy(session: Session, purchases: Purchases, plan: Plan, worker: TrialWorker): Promise<void> {
  const { findings, options } = session;
  /** After an order that fails, or costs more than was agreed, no other is sent. */
  function stopBuying(why: Verdict): void {
    findings.skip("spend", why);
    if (worker.isReady) findings.skip("worker", why);
  }
  function failed(error: unknown): undefined {
    options.signal.throwIfAborted();
    const cure = Object(error).status === 402 ? "Add credits, and run it again." : "Run it again later.";
    stopBuying(unchecked(`An order got ${failureOf(error)}. ${cure}`));
    return undefined;
  }

  note(`Ordering a ${plan.plain.type} job, and waiting for it…`);
  const first = await checkFirstJob(session, purchases, plan.plain).catch(failed);
  await checkListedJob(session, first);
  if (!first) return;
  if (first.isOverpriced) {
    return stopBuying(
      unchecked("The first job cost more than was agreed, so no other was bought: see `price`."),
    );
  }

  note("Ordering a job, and cancelling it…");
  const isTaken = await checkSecondJob(session, purchases, plan, first).then(() => true, failed);
  if (!isTaken || !worker.isReady) return;

  note("Running a job on a new worker…");
  const { type } = plan.plain;
  await worker
    .run(purchases, () => purchases.order(type, first.optionsFor(type)))
    .catch((error: unknown) => {
      options.signal.throwIfAborted();
      findings.skip("worker", unchecked(`A request before it got ${failureOf(error)}. Run it again later.`));
    });
}
