import { Command, Option } from "commander";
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
