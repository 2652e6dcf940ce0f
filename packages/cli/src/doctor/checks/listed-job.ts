import type { Job } from "@inoue-ai/core";
import { clockSlackMs, idOf } from "@inoue-ai/core/internal";
import { engineOf } from "../contract.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { hasEnded, hasSucceeded, inputFields, timeOf } from "../job-fields.ts";
import { promptStart } from "../purchases.ts";
import type { Session } from "../session.ts";
import { ranges } from "./ranges.ts";

const page_size = 100;

const needsOwnJob = (why: string): Verdict => unchecked(`${why} Add --spend to buy one.`);

/** Checks what the search for a lost order reads: on the job that was bought, or else on one of the account's. */
export async function checkListedJob(session: Session, bought?: Job): Promise<void> {
  const { client, options, findings } = session;
  let listed: Job[];
  let job: Job | undefined;
  try {
    listed = (await client.jobs.list({ page_size }, options)).items;
    job = bought ? (listed.find(({ id }) => id === bought.id) ?? bought) : sampleOf(session, listed);
  } catch (error) {
    options.signal.throwIfAborted();
    return findings.leaveUnchecked("job", hindered(error));
  }
  if (!job) return findings.leaveUnchecked("job", needsOwnJob("The account has no job."));

  const sample = job;
  await findings.check("job-zone", () => zone(sample));
  await findings.check("job-user", () => user(session, sample, Boolean(bought)));
  await findings.check("job-input", () => input(sample));
  await findings.check("list-query", () => query(session, sample));
  await findings.check("list-total", () => total(session));
  await findings.check("list-status", () => status(session, sample));
  await findings.check("usage", () => usage(session, sample, Boolean(bought)));
  await findings.check("ranges", () => ranges(session, sample, Boolean(bought)));
}

const isMine = ({ me }: Session, job: Job): boolean =>
  idOf(job.requested_by_user_id) !== undefined && idOf(job.requested_by_user_id) === idOf(me.user?.id);

/** A job as `generate` makes them: of a type that it knows, and no part of a run. */
const isPlainOrder = (job: Job): boolean =>
  engineOf.has(job.job_type) && !idOf(job.workflow_run_step_id) && !idOf(job.prompt_run_id);

/** The job that can answer the most questions, and of those the newest. */
function sampleOf(session: Session, jobs: Job[]): Job | undefined {
  // An earlier run has deleted the output of its own job.
  const isUsers = (job: Job): boolean => !JSON.stringify(job).includes(promptStart);
  const merits = [(job: Job) => isMine(session, job), hasSucceeded, hasPrompt, isUsers, isPlainOrder];
  const worth = (job: Job): number => merits.reduce((sum, has) => 2 * sum + Number(has(job)), 0);
  return [...jobs].sort((a, b) => worth(b) - worth(a) || timeOf(b.created_at) - timeOf(a.created_at))[0];
}

function zone({ created_at }: Job): Verdict {
  return timeOf(created_at) > 0
    ? holds("A job's `created_at` has a zone.")
    : differs("A job's `created_at` is no time with a zone.");
}

function user(session: Session, job: Job, isBought: boolean): Verdict {
  if (isMine(session, job)) return holds("A listed job names you as its user.");
  const mayBeAnothers = !isBought && Boolean(session.me.orgs?.length) && idOf(job.requested_by_user_id);
  return mayBeAnothers
    ? needsOwnJob("The listed jobs are other members'.")
    : differs("A job's `requested_by_user_id` is not the id that `auth.me` gives.");
}

function hasPrompt({ input_json }: Job): boolean {
  return inputFields(input_json).some(
    ([name, value]) => /prompt$/.test(name) && typeof value === "string" && value,
  );
}

function input(job: Job): Verdict {
  if (hasPrompt(job)) return holds("A listed job shows its input, with a prompt.");
  if (inputFields(job.input_json).length > 0)
    return needsOwnJob("No field of the job's input is called a prompt.");
  return engineOf.has(job.job_type)
    ? differs("A listed job has no fields in its `input_json`.")
    : needsOwnJob("The account has no job of a type that `generate` orders.");
}

/** The span that a search would ask for. A time with no zone is taken as UTC. */
function spanAround({ created_at }: Job): { start: Date; end: Date } | undefined {
  const created = timeOf(created_at) || timeOf(`${created_at}Z`);
  return created > 0
    ? { start: new Date(created - clockSlackMs), end: new Date(created + clockSlackMs) }
    : undefined;
}

const untimed = unchecked("The job has no time to ask by: see `job-zone`.");

async function query({ client, options }: Session, job: Job): Promise<Verdict> {
  const span = spanAround(job);
  if (!span) return untimed;
  try {
    const { items, hasNext } = await client.jobs.list({ type: job.job_type, ...span, page_size }, options);
    if (items.some(({ id }) => id === job.id))
      return holds("`jobs.list` finds a job by its type and its time.");
    if (hasNext && items.length > 0)
      return unchecked("Too many jobs have that time. Run it again when fewer do.");
    return differs("`jobs.list` misses a job when it is asked by that job's type and time.");
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const meaning = "Risk: no lost order can be looked for. Settle each by hand, and report this.";
    return {
      ...differs(`\`jobs.list\` gets ${failureOf(error)} when it is asked by type and time.`),
      meaning,
    };
  }
}

/** The last page shows whether the count is right, however long the list is. */
async function total({ client, options }: Session): Promise<Verdict> {
  const first = await client.jobs.list({ page_size }, options);
  const { total: count, items } = first;
  if (count === undefined) return differs("`jobs.list` gives no `total`.");
  if (items.length === 0 && count === 0) return needsOwnJob("The list has no job.");
  const page = Math.ceil(count / Math.max(1, items.length));
  const last = page > 1 ? await client.jobs.list({ page, page_size }, options) : first;
  if (last.total !== count) return unchecked("The list changed while it was read. Run it again.");
  return page > 0 && (page - 1) * items.length + last.items.length === count
    ? holds("The `total` of `jobs.list` is the number of its jobs.")
    : differs("The `total` of `jobs.list` is not the number of its jobs.");
}

async function status({ client, options }: Session, job: Job): Promise<Verdict> {
  if (!hasEnded(job))
    return unchecked("The job's status may change meanwhile. Run it again once it has ended.");
  const list = async (wanted: string): Promise<Job[]> =>
    (await client.jobs.list({ status: wanted, page_size }, options)).items;
  const [alike, queued] = [await list(job.status), await list("queued")];
  const isRight =
    alike.length > 0 && alike.every((each) => each.status === job.status) && !queued.some(hasEnded);
  return isRight
    ? holds("`jobs.list` filters by `status`.")
    : differs("`jobs.list` does not filter by `status`.");
}

async function usage(session: Session, job: Job, isBought: boolean): Promise<Verdict> {
  const { client, options } = session;
  const span = spanAround(job);
  if (!span) return untimed;
  // It may be written when the job ends.
  const end = new Date(Math.max(span.end.getTime(), (timeOf(job.finished_at) || 0) + clockSlackMs));
  const { items, hasNext } = await client.credits.usage({ start: span.start, end, page_size }, options);
  if (items.some(({ job_id }) => job_id === job.id)) return holds("`credits.usage` has a record of the job.");
  if (!hasSucceeded(job) || !(isBought || isMine(session, job))) {
    return needsOwnJob("No job of yours has succeeded.");
  }
  return hasNext && items.length > 0
    ? unchecked("Too many records have that time. Run it again when fewer do.")
    : differs("`credits.usage` has no record of a job that has succeeded.");
}
