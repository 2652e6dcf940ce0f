import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import type { Run } from "./context.ts";
import { printableLines } from "./terminal/text.ts";

/** Loads a command's file only when it runs, so that `--help` loads none. */
function lazy<Flags>(load: () => Promise<Run<Flags>>): (this: Command) => Promise<void> {
  return async function () {
    const { execute } = await import("./execute.ts");
    process.exitCode = await execute(load, this.optsWithGlobals(), this.args);
  };
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function numberFrom(least: number, kind: "whole number" | "number"): (text: string) => number {
  return (text) => {
    if ((kind === "number" ? /^\d+(\.\d+)?$/ : /^\d+$/).test(text) && Number(text) >= least)
      return Number(text);
    throw new InvalidArgumentError(`It must be a ${kind}, ${least} or more.`);
  };
}

/** Every command, with its arguments and its help. */
export const program = new Command("inoue")
  .description("Generate pictures and videos on Inoue AI, from one prompt or from a spreadsheet.")
  .version(version)
  .option("--demo", "use a local Backend that paints stand-ins: no account, no cost")
  .option("--json", "print one JSON value on standard output")
  .option("--base-url <url>", "the Backend's address, in place of INOUE_BASE_URL")
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error/, "inoue"))) })
  .exitOverride();

program
  .command("login")
  .description("log in, and keep the session for later commands")
  .option("--email <address>", "in place of INOUE_EMAIL, or of being asked")
  .option("--password-stdin", "read the password from standard input")
  .option("--code <digits>", "the code from your authenticator app")
  // Known only to be refused: the error for an unknown option would print the password.
  .addOption(new Option("--password [text]").hideHelp())
  .action(lazy(async () => (await import("./commands/login.ts")).login));

program
  .command("logout")
  .description("end the saved session")
  .action(lazy(async () => (await import("./commands/logout.ts")).logout));

program
  .command("status")
  .description("show who is logged in, and the wallet")
  .action(lazy(async () => (await import("./commands/status.ts")).status));

program
  .command("types")
  .description("list the job types with their prices, or show one type's fields")
  .argument("[type]", "such as flux2_pro_t2i")
  .action(lazy(async () => (await import("./commands/types.ts")).types));

program
  .command("generate")
  .description("order one picture or video, and save it")
  .argument("[prompt]", "what to make, in quotes")
  .option("--type <job_type>", "such as flux2_pro_t2i")
  .option("--set <field=value>", "any other field, such as aspect_ratio=16:9 (repeatable)", repeated)
  .option("--image <file>", "a file or an asset's id to start from (repeatable)", repeated)
  .option("--out <stem>", "the file's name without its extension, or a folder")
  .action(lazy(async () => (await import("./commands/generate.ts")).generate));

program
  .command("batch")
  .description("turn a sheet into a folder of pictures, paying once for each row")
  .argument("[file]", "text with one prompt a line, CSV, TSV, xlsx or JSON Lines; --demo has a sample")
  .option("--out <folder>", "for the files, the journal, index.html and results.csv")
  .option("--type <job_type>", "for rows that have no job_type, such as flux2_pro_t2i")
  .option("--set <field=value>", "for rows that leave the field empty (repeatable)", repeated)
  .option("-y, --yes", "do not ask before spending credits")
  .addOption(
    new Option("--dry-run", "check the rows and show the price, but order nothing").conflicts("resolve"),
  )
  .option("--limit <n>", "order only the first n rows that are still to order", numberFrom(1, "whole number"))
  .option("--where <column=value>", "order only the rows that match (repeatable)", repeated)
  .option("--skip-hidden", "leave out the rows that the workbook hides")
  .option("--redo <keys>", "order a new take of these rows, as in --redo dusk,storm, and no others", repeated)
  .option("--max-credits <n>", "the most that this folder may cost, over all runs", numberFrom(0, "number"))
  .option(
    "--retry-failed <n>",
    "order a failed row again, up to n times over all runs",
    numberFrom(0, "whole number"),
  )
  .option("--concurrency <n>", "rows under way at a time", numberFrom(1, "whole number"), 4)
  .option(
    "--resolve <key=job_id>",
    "settle a row in doubt; key=none says that it has no job (repeatable)",
    repeated,
  )
  .option("--carry <column>", "a column of your own that looks like a field (repeatable)", repeated)
  .option("--encoding <name>", "of a file that is not UTF-8, such as windows-1252")
  .option("--sheet <name>", "which sheet of a workbook")
  .action(lazy(async () => (await import("./commands/batch.ts")).batch));

const jobs = program.command("jobs").description("list, show, wait for, cancel and save jobs");
const loadJobs = () => import("./commands/jobs.ts");

jobs
  .command("list")
  .description("list your jobs")
  .option("--status <status>", "queued, running, succeeded, failed or canceled")
  .option("--type <job_type>", "such as flux2_pro_t2i")
  .option("--limit <n>", "the most to list", numberFrom(1, "whole number"), 20)
  .action(lazy(async () => (await loadJobs()).list));

jobs
  .command("show <id>")
  .description("show a job, and why it failed")
  .action(lazy(async () => (await loadJobs()).show));

jobs
  .command("wait <id>")
  .description("wait for a job to end")
  .action(lazy(async () => (await loadJobs()).wait));

jobs
  .command("cancel <id>")
  .description("cancel a job that has not ended, which refunds it")
  .action(lazy(async () => (await loadJobs()).cancel));

jobs
  .command("save <id>")
  .description("wait for a job, and save its outputs")
  .option("--out <stem>", "the file's name without its extension, or a folder")
  .action(lazy(async () => (await loadJobs()).save));

program
  .command("call")
  .description("call any method of the client, and print its answer")
  .argument("[method]", "such as schedule.list; leave it out, or name a resource, for a list")
  .argument("[ids...]", "the ids in the method's path")
  .option("--data <json>", "its params: JSON, @file, or - for standard input")
  .option("--all", "get every page of a list")
  .option("-y, --yes", "do not ask before spending credits")
  .action(lazy(async () => (await import("./commands/call.ts")).call));

program
  .command("doctor")
  .description("check the Backend against what the SDK assumes; by default it only reads")
  .option("--spend", "also buy two or three of the cheapest jobs, after showing the price")
  .option("--worker", "with --spend: also run one job on a new worker; needs a worker's secrets")
  .option("-y, --yes", "do not ask before spending credits")
  .action(lazy(async () => (await import("./commands/doctor.ts")).doctor));
