import { type Job, JobError } from "@inoue-ai/core";
import { endingOf, fieldOf } from "@inoue-ai/core/internal";
import type { Context } from "../context.ts";
import { withJobProgress } from "../job-progress.ts";
import { reasonOf } from "../job-reason.ts";
import { connectToWait } from "../outage.ts";
import { destinationOf, saveTo } from "../saving/destination.ts";
import { isInputOf } from "../saving/job-inputs.ts";
import { note } from "../terminal/notes.ts";
import { table } from "../terminal/table.ts";
import { amount, counted } from "../terminal/text.ts";

const largestPage = 100;

/** `inoue jobs list` */
export async function list(
  context: Context<{ status?: string; type?: string; limit: number }>,
): Promise<boolean> {
  const { status, type, limit } = context.flags;
  const { client } = await context.connect();
  context.start();
  const page = await client.jobs.list(
    { status, type, page_size: Math.min(limit, largestPage) },
    { signal: context.signal },
  );
  const jobs: Job[] = [];
  for await (const job of page) if (jobs.push(job) >= limit) break;

  const rows = jobs.map((job) => [
    job.id,
    job.status,
    job.job_type,
    job.cost_credits ? amount(job.cost_credits) : "",
    timeOf(job.created_at),
    promptOf(job).slice(0, 40),
  ]);
  context.print(
    jobs,
    rows.length > 0 ? table([["ID", "STATUS", "TYPE", "CREDITS", "CREATED", "PROMPT"], ...rows]) : [],
  );
  if (jobs.length === 0) note("There are no such jobs.");
  if ((page.total ?? 0) > jobs.length)
    note(`These are ${amount(jobs.length)} of ${amount(page.total ?? 0)}. --limit shows more.`);
  return true;
}

/** `inoue jobs show` */
export async function show(context: Context): Promise<boolean> {
  const [id = ""] = context.args;
  const { signal } = context;
  const { client } = await context.connect();
  context.start();
  const job = await client.jobs.get(id, { signal });
  const outputs = (job.status === "succeeded" && (await client.jobs.outputs(id, { signal }))) || [];
  printJob(context, { ...job, outputs });
  return true;
}

/** `inoue jobs wait` */
export async function wait(context: Context): Promise<boolean> {
  const [id = ""] = context.args;
  const { client, outage, signal } = await connectToWait(context);
  context.start();
  try {
    printJob(
      context,
      await withJobProgress(outage, (onProgress) => client.jobs.wait(id, { signal, onProgress })),
    );
    return true;
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    printJob(context, { ...error.job, outputs: [] });
    return false;
  }
}

/** `inoue jobs cancel` */
export async function cancel(context: Context): Promise<boolean> {
  const [job_id = ""] = context.args;
  const { signal } = context;
  const { client } = await context.connect();
  context.start();
  const job = await client.jobs.cancel({ job_id }, { signal });
  const isCancelled = endingOf(job) === "canceled";
  context.print(job, [
    `The job ${job.id} ${isCancelled ? "is cancelled" : `was not cancelled: its status is ${job.status}`}.`,
  ]);
  return isCancelled;
}

/** `inoue jobs save` */
export async function save(context: Context<{ out?: string }>): Promise<boolean> {
  const [id = ""] = context.args;
  const waiting = await connectToWait(context);
  const { client, outage, signal } = waiting;
  const destination = await destinationOf(context.flags.out);
  context.start();
  const { job, files } = await withJobProgress(outage, async (onProgress) => {
    const job = await client.jobs.wait(id, { signal, onProgress });
    const isInput = (path: string): Promise<boolean> => isInputOf(waiting, job, path);
    return { job, files: await saveTo(waiting, destination, { job, name: id, isInput }) };
  });
  context.print({ job, files }, files);
  return true;
}

function printJob(context: Context, job: Job & { outputs: { id: string }[] }): void {
  const facts = [
    ["Job", job.id],
    ["Status", job.status],
    ["Reason", reasonOf(job)],
    ["Type", job.job_type],
    ["Prompt", promptOf(job)],
    ["Cost", job.cost_credits ? counted(job.cost_credits, "credit") : ""],
    ["Created", timeOf(job.created_at)],
    ["Finished", timeOf(job.finished_at)],
    ...job.outputs.map(({ id }) => ["Output", id]),
  ];
  context.print(job, table(facts.filter(([, value]) => value)));
}

/** The shape of `input_json` is not published. */
function promptOf({ input_json }: Job): string {
  const prompt = fieldOf(input_json, "prompt");
  return typeof prompt === "string" ? prompt : "";
}

/** In the user's own zone. Swedish is the locale that writes 2027-03-01 09:30:00. */
function timeOf(time: string | null): string {
  return time ? new Date(time).toLocaleString("sv-SE") : "";
}
