import type { Job } from "@inoue-ai/core";
import { clockSlackMs, creationOf } from "@inoue-ai/core/internal";
import { amount, counted } from "../../terminal/text.ts";
import { engineOf } from "../contract.ts";
import { differs, failureOf, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { creditsOf, dropOf, hasEnded, hasSucceeded } from "../job-fields.ts";
import type { Offer } from "../plan.ts";
import type { Purchases } from "../purchases.ts";
import { poll, type Session } from "../session.ts";
import { echo } from "./echo.ts";

/** What to order with if blank options are refused. */
const namedOptions: Record<string, object> = {
  flux: { aspect_ratio: "1:1", resolution: "1K" },
  nanoBanana: { aspect_ratio: "1:1", resolution: "1K", size: "1:1" },
  grok: { aspect_ratio: "1:1" },
};

/** The times between which a job was made, on the Backend's clock. */
type Span = [from: number, to: number];

/** What the later orders need to know of the first. */
export interface FirstJob {
  job: Job;
  /** If so, no more is bought: the price that the user agreed to is wrong. */
  isOverpriced: boolean;
  /** The options that an order of this type needs. */
  optionsFor(type: string): object;
}

const seconds = (ms: number): string => `${amount(Math.round(ms / 100) / 10)} s`;

/** Buys the cheapest picture, and follows it to its end. It throws if the order fails. */
export async function checkFirstJob(session: Session, purchases: Purchases, offer: Offer): Promise<FirstJob> {
  const { client, options, findings, traffic, limits } = session;
  const named = (type: string): object => namedOptions[engineOf.get(type) ?? ""] ?? {};
  const before = await purchases.balance();
  const sentAt = Date.now();
  let blanksRefusal: unknown;
  const ordered = await purchases.order(offer.type).catch((error: unknown) => {
    const isAboutInput = isRefusal(error) && [400, 422].includes(error.status);
    if (!isAboutInput || Object.keys(named(offer.type)).length === 0) throw error;
    blanksRefusal = error;
    return purchases.order(offer.type, named(offer.type));
  });
  if (blanksRefusal) {
    findings.record(
      "blank-options",
      differs(`An order with blank options gets ${failureOf(blanksRefusal)}.`),
    );
  }
  const { skewMs, request } = traffic.last(`vision.${engineOf.get(offer.type)}`) ?? {};
  const made: Span | undefined = skewMs && [sentAt + skewMs[0], Date.now() + skewMs[1]];
  const answeredAt = performance.now();
  const dropAtOnce = dropOf(before, await purchases.balance());

  // Side by side, so that a slow list does not hide what the job shows at the moment that it ends.
  let listed: Job | undefined;
  let job = ordered;
  await Promise.all([
    findings.check("listed-soon", async () => {
      listed = await poll(session, limits.settleMs, () =>
        findListed(session, ordered.id, made?.[0] ?? sentAt),
      );
      return listed
        ? holds(`The new job was in \`jobs.list\` within ${seconds(performance.now() - answeredAt + 50)}.`)
        : differs(`The new job was not in \`jobs.list\` after ${seconds(limits.settleMs)}.`);
    }),
    findings.check("dispatch", async () => {
      await poll(session, limits.jobMs, async () => {
        job = await client.jobs.get(ordered.id, options);
        return hasEnded(job);
      });
      await findings.check("outputs", () => outputs(session, job));
      if (hasEnded(job)) return holds(`The job ended after ${seconds(performance.now() - answeredAt)}.`);
      return differs(
        `The job was still ${traffic.privateText.name(job.status)} after ${seconds(limits.jobMs)}.`,
      );
    }),
  ]);

  findings.record("job-time", time(listed ?? job, made));
  const sent = {
    job_type: offer.type,
    prompt: purchases.prompt,
    ...(blanksRefusal ? named(offer.type) : {}),
  };
  await findings.check("echo", () => echo(listed ?? job, sent, session.me.user?.id));
  if (!blanksRefusal) findings.record("blank-options", blanks(job, String(request?.body)));
  findings.record("charged-at-once", chargedAtOnce(offer, creditsOf(ordered.cost_credits), dropAtOnce));
  const costs = {
    "the job, when it was queued": creditsOf(ordered.cost_credits),
    "the job": creditsOf(job.cost_credits),
    "the wallet, unless something else spent meanwhile": Math.max(
      dropAtOnce || 0,
      dropOf(before, await purchases.balance()) || 0,
    ),
  };
  const price = priceVerdict(offer, costs, hasEnded(job));
  findings.record("price", price);
  return {
    job,
    isOverpriced: price.result === "differs",
    optionsFor: (type) => (blanksRefusal || !hasSucceeded(job) ? named(type) : {}),
  };
}

/** As the search's last look, it names no type, and allows for any time zone. */
async function findListed({ client, options }: Session, id: string, from: number): Promise<Job | undefined> {
  const query = { start: new Date(from - 36 * 3_600_000), page_size: 100 };
  for await (const job of client.jobs.list(query, options)) if (job.id === id) return job;
  return undefined;
}

const notSucceeded = unchecked("The job did not succeed. Run it again later.");

async function outputs(session: Session, job: Job): Promise<Verdict> {
  const { client, options, limits } = session;
  if (!hasSucceeded(job)) return notSucceeded;
  let looks = 0;
  const isListed = await poll(session, limits.graceMs, async () => {
    looks++;
    return Boolean((await client.jobs.outputs(job.id, options))?.length);
  });
  if (!isListed)
    return differs(`The job listed no output ${seconds(limits.graceMs)} after it had succeeded.`);
  if (looks === 1) return holds("The job listed its output as soon as it had succeeded.");
  const meaning =
    "`generate` waits a few seconds for it, but `jobs.wait` does not. Ask `jobs.outputs` again.";
  return { ...differs("The job listed its output only some time after it had succeeded."), meaning };
}

function time(job: Job, made: Span | undefined): Verdict {
  const created = creationOf(job);
  if (!made || !created) return unchecked("There is no time to compare: see `clock` and `job-zone`.");
  const offMs = Math.max(made[0] - created[1], created[0] - made[1]);
  return offMs > clockSlackMs
    ? differs(`The new job's \`created_at\` is ${Math.round(offMs / 1000)} s from the time of its order.`)
    : holds("The new job's `created_at` is the time of its order.");
}

function blanks(job: Job, body: string): Verdict {
  if (!/:(""|null)/.test(body))
    return unchecked("The cheapest type is sent with no blanks. Name every option.");
  if (hasSucceeded(job)) return holds("A job with blank options succeeded.");
  return job.status === "failed"
    ? differs("An order with blank options was taken, but its job failed, perhaps because of them.")
    : notSucceeded;
}

function chargedAtOnce({ price }: Offer, shown: number, drop: number): Verdict {
  if (shown > 0) return holds("The job showed its cost as soon as it was queued.");
  if (drop > 0) return holds("The job showed no cost, but the wallet was charged as soon as it was queued.");
  if (price === 0) return unchecked("The cheapest job is free. Watch the wallet in your first batch.");
  return Number.isNaN(drop)
    ? differs("The queued job showed no cost, and the wallet could not be read.")
    : differs("The queued job showed no cost, and the wallet was not charged.");
}

function priceVerdict({ price }: Offer, costs: Record<string, number>, isFinal: boolean): Verdict {
  const known = Object.entries(costs).filter(([, cost]) => cost > 0);
  const [source, most = 0] =
    known
      .reverse()
      .sort((a, b) => a[1] - b[1])
      .at(-1) ?? [];
  if (most > price)
    return differs(`The card says ${counted(price, "credit")}, but it cost ${amount(most)} by ${source}.`);
  if (!isFinal) return unchecked("The job did not end, so its last cost is not known. Run it again later.");
  return most > 0 || price === 0
    ? holds(`The job cost ${counted(most, "credit")}, and its card says ${amount(price)}.`)
    : unchecked("Neither the job nor the wallet showed a cost. Watch the wallet in your first batch.");
}
