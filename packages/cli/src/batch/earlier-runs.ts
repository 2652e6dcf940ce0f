import { findOrder, type InoueClient, type Job, resolveOrder, SdkError } from "@inoue-ai/core";
import { checkJournalUser, endingOf, isRecord, problemOf } from "@inoue-ai/core/internal";
import { CommandError } from "../errors.ts";
import { reasonOf } from "../job-reason.ts";
import { note } from "../terminal/notes.ts";
import { quoted } from "../terminal/text.ts";
import { type Folder, names } from "./folder.ts";
import { chargeFor } from "./meter.ts";
import type { Outcome } from "./results.ts";
import type { Take, Takes } from "./takes.ts";

/** What it takes to look at a batch's orders. */
export interface Orders {
  client: InoueClient;
  folder: Folder;
  signal: AbortSignal;
}

const requestsAtOnce = 8;

/** Runs `ask` for each item, a few at a time. */
export async function askForEach<Item>(
  items: Iterable<Item>,
  ask: (item: Item) => Promise<unknown>,
): Promise<void> {
  const queue = new Set(items).values();
  const askRest = async (): Promise<void> => {
    for (const item of queue) await ask(item);
  };
  await Promise.all(Array.from({ length: requestsAtOnce }, askRest));
}

/** What earlier runs have ordered, and what has become of it. */
export class History {
  readonly takes: Takes;
  /** What each job has cost, by its id. */
  readonly costs: Map<string, number | undefined>;

  readonly #orders: Orders;
  readonly #unsavedJobs = new Map<string, Job>();
  readonly #outcomes = new Map<Take, Outcome>();

  private constructor(orders: Orders) {
    this.#orders = orders;
    this.takes = orders.folder.takes();
    this.costs = new Map(this.takes.jobs);
  }

  /** It asks the Backend only about the jobs that have no files, since those may have failed or been refunded. */
  static async read(orders: Orders): Promise<History> {
    const { client, folder, signal } = orders;
    await checkJournal(orders);
    const history = new History(orders);
    const unsaved = new Set(history.costs.keys());
    for (const { job, credits } of folder.records.saved.values()) {
      if (unsaved.delete(job) && credits !== undefined) history.costs.set(job, credits);
    }
    await askForEach(unsaved, async (id) => {
      const job = await client.jobs.get(id, { signal }).catch(unlessRefused);
      if (!job) return;
      history.#unsavedJobs.set(id, job);
      history.costs.set(id, chargeFor(job) ?? history.costs.get(id));
    });
    return history;
  }

  outcomeOf(take: Take): Outcome {
    const outcome = this.#outcomes.get(take) ?? this.#judge(take);
    this.#outcomes.set(take, outcome);
    return outcome;
  }

  /** As `outcomeOf`, with the outputs of a job that has succeeded and has not been saved. */
  async withOutputs(take: Take): Promise<Outcome> {
    const { client, signal } = this.#orders;
    const outcome = this.outcomeOf(take);
    const job = this.#unsavedJobs.get(outcome.jobId ?? "");
    if (outcome.jobId && !outcome.outputs && (!job || endingOf(job) === "succeeded"))
      outcome.outputs = (await client.jobs.outputs(outcome.jobId, { signal }))?.map(({ id }) => id) ?? [];
    return outcome;
  }

  /** A job's input as the Backend has kept it, for a take whose input the folder has no record of. */
  async keptInputOf(jobId: string | undefined): Promise<Record<string, unknown>> {
    const { client, signal } = this.#orders;
    if (!jobId) return {};
    const job =
      this.#unsavedJobs.get(jobId) ?? (await client.jobs.get(jobId, { signal }).catch(unlessRefused));
    return { ...(isRecord(job?.input_json) && job.input_json), job_type: job?.job_type };
  }

  #judge({ orderKey, number: take, job: jobId }: Take): Outcome {
    if (!jobId) return { take, status: "in_doubt", files: [] };
    const { folder } = this.#orders;
    const outcome: Outcome = { take, status: "unfinished", jobId, credits: this.costs.get(jobId), files: [] };
    const saved = folder.records.saved.get(orderKey);
    if (saved?.job === jobId) {
      const known = { ...outcome, outputs: saved.outputs, orderedWith: saved.input };
      return folder.holds(saved) ? { ...known, status: "succeeded", files: saved.files } : known;
    }
    const job = this.#unsavedJobs.get(jobId);
    if (!job || (endingOf(job) ?? "succeeded") === "succeeded") return outcome;
    return { ...outcome, status: "failed", error: reasonOf(job) || "The job was cancelled." };
  }
}

/** One job that the Backend will not show must not stop the whole folder. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof SdkError) return undefined;
  throw error;
}

/** Refuses a journal that is damaged, or is another user's. */
async function checkJournal({ client, folder, signal }: Orders): Promise<void> {
  try {
    return await checkJournalUser(client, { journal: folder.journal, signal });
  } catch (error) {
    if (problemOf(error).problem !== "other_user") throw error;
  }
  const { user } = await client.auth.me({ signal });
  throw new CommandError(
    `The folder ${folder.path} is another user's, or was made on another Backend. You are ${user.email}, at ${client.baseUrl}.`,
    {
      code: "invalid_argument",
      lines: [
        `You can look at its ${names.page} and its files. Only the user who began it can order more in it.`,
        "To order rows yourself, choose another --out. Rows that are done here are paid for again there, so pick yours with --where.",
      ],
    },
  );
}

/** Settles each doubt that `--resolve KEY=JOB_ID` or `--resolve KEY=none` names. `orderKeyOf` finds a row's latest take. */
export async function resolveDoubts(
  { client, folder: { journal } }: Orders,
  verdicts: string[],
  orderKeyOf: (key: string) => string,
): Promise<void> {
  for (const verdict of verdicts) {
    const [, given, job] = /^(.+)=([^=]+)$/s.exec(verdict) ?? [];
    if (!given || !job)
      throw new CommandError(`--resolve takes KEY=JOB_ID or KEY=none, and got ${quoted(verdict)}.`);
    const key = orderKeyOf(given);
    const jobId = job.toLowerCase() === "none" ? null : job;
    const order = await findOrder(client, { key, journal });
    // The same command line may well be run twice, and must not undo the order that it led to.
    if (order.state === "ordered") note(`${quoted(given)} is not in doubt: its job is ${order.jobId}.`);
    else if (order.state === "none") note(`${quoted(given)} is not in doubt: it has no order.`);
    else {
      await resolveOrder(client, { key, journal, jobId });
      note(`${quoted(given)} is settled: ${jobId ? `its job is ${jobId}` : "it has no job"}.`);
    }
  }
}
