import { generate as generateJob, type Job, JobError } from "@inoue-ai/core";
import { costOf, endingOf } from "@inoue-ai/core/internal";
import type { Context } from "../context.ts";
import { CommandError, errorReport, sentenceOf } from "../errors.ts";
import { type Draft, InputReader, toInput } from "../input/input-reader.ts";
import { flagOf, readSettings, type SettingFlags } from "../input/settings.ts";
import { cited } from "../invocation.ts";
import { withJobProgress } from "../job-progress.ts";
import { connectToWait } from "../outage.ts";
import { destinationOf, saveTo } from "../saving/destination.ts";
import { slugOf } from "../saving/file-names.ts";
import { isSameFile } from "../saving/same-name.ts";
import { cleanText } from "../sheet/sheet.ts";
import { note } from "../terminal/notes.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends SettingFlags {
  image?: string[];
  out?: string;
}

/** `inoue generate` */
export async function generate(context: Context<Flags>): Promise<boolean> {
  const { flags, signal } = context;
  const settings = readSettings(flags);
  const prompt = cleanText(context.args[0] ?? "");
  const { client, outage } = await connectToWait(context);
  const reader = new InputReader(await client.system.enums({ signal }), settings, ".");
  const draft = await readDraft(reader, prompt, flags.image);
  const input = toInput(draft, (key) => {
    throw new CommandError(`There is no file @${key}. Only a sheet has rows to refer to.`);
  });
  const destination = await destinationOf(flags.out);
  note(...reader.defaultNotes);

  context.start();
  let ordered: Job | undefined;
  function onJob(job: Job): void {
    ordered = job;
    note(
      `Ordered the job ${job.id}${job.cost_credits ? `, for ${counted(job.cost_credits, "credit")}` : ""}.`,
    );
  }
  const inputs = Object.values(draft.references).flat();
  const isInput = (path: string): boolean =>
    inputs.some((each) => each.kind === "file" && isSameFile(each.path, path));
  try {
    const { job, files } = await withJobProgress(outage, async (onProgress) => {
      const job = await generateJob(client, input, { signal, onJob, onProgress });
      ordered = job;
      const name = `${slugOf(prompt) || draft.jobType}-${job.id.slice(0, 8)}`;
      return { job, files: await saveTo({ client, outage, signal }, destination, { job, name, isInput }) };
    });
    context.print({ job, files }, files);
    return true;
  } catch (error) {
    if (error instanceof JobError || !(ordered || signal.aborted)) throw error;
    throw new CommandError(signal.aborted ? "Stopped." : sentenceOf(error), {
      code: signal.aborted ? "aborted" : errorReport(error).code,
      lines: flags.demo ? [] : [whatWasSpent(ordered)],
      fields: {
        jobId: ordered?.id,
        credits: ordered && costOf(ordered),
      },
    });
  }
}

/** For a run that ends without its files. */
function whatWasSpent(job: Job | undefined): string {
  if (!job) return `The order may have arrived: see ${cited("jobs list")} before you order again.`;
  const price = job.cost_credits ? `, with ${counted(job.cost_credits, "credit")}` : "";
  const refund = endingOf(job)
    ? ""
    : `, and ${cited(`jobs cancel ${job.id}`)} refunds it if it has not ended`;
  return `The job is paid for${price}. ${cited(`jobs save ${job.id}`)} gets its files${refund}.`;
}

async function readDraft(reader: InputReader, prompt: string, images: string[] | undefined): Promise<Draft> {
  const cells = new Map<string, string>();
  if (prompt) cells.set("prompt", prompt);
  if (images) cells.set("reference", JSON.stringify(images));
  const faults: string[] = [];
  const draft = await reader.read(cells, (field, message) => {
    faults.push(`${{ prompt: "The prompt", reference: "--image" }[field] ?? flagOf(field)}: ${message}`);
  });
  if (draft)
    faults.push(
      ...[...reader.unusedSettings].map((field) => `${flagOf(field)}: ${draft.jobType} has no such field.`),
    );
  if (draft && faults.length === 0) return draft;
  throw new CommandError(faults.join(" "));
}
