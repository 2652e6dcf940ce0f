import { CommanderError } from "commander";
import { program } from "./program.ts";
import { jsonText } from "./terminal/text.ts";

// A reader that has left, as `head` does, must not stop the work.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  // Commander has printed the help, or what is wrong with the arguments.
  process.exitCode = error.exitCode === 0 ? 0 : 2;
  if (error.exitCode !== 0 && process.argv.includes("--json")) {
    const message = error.code === "commander.help" ? "name a command" : error.message.replace("error: ", "");
    console.log(jsonText({ error: { code: "refused", message } }));
  }
}
