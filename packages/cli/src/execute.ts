import { type Connection, connect } from "./connection.ts";
import type { Context, GlobalFlags, Run } from "./context.ts";
import { CommandError, errorReport } from "./errors.ts";
import { onStopRequest, prepareForHangUp } from "./signals.ts";
import { note } from "./terminal/notes.ts";
import { jsonText, printable } from "./terminal/text.ts";

/** Runs a command, turns whatever it throws into a sentence, and gives the exit code. */
export async function execute<Flags>(
  load: () => Promise<Run<Flags>>,
  flags: Flags & GlobalFlags,
  args: string[],
): Promise<number> {
  const connections: Connection[] = [];
  const stopping = new AbortController();
  let hasStarted = false;
  let hasPrinted = false;
  const failureCode = (): number => (hasStarted ? 1 : 2);

  prepareForHangUp();

  const context: Context<Flags> = {
    flags,
    args,
    signal: stopping.signal,
    async connect(options) {
      // Until now there is nothing to tidy, and a listener would go unheard while a large file is parsed.
      if (connections.length === 0) {
        onStopRequest(
          () => stopping.abort(),
          () => process.exit(failureCode()),
        );
      }
      const connection = await connect(flags, options);
      connections.push(connection);
      return connection;
    },
    start() {
      stopping.signal.throwIfAborted();
      hasStarted = true;
    },
    print(value, lines) {
      hasPrinted = true;
      if (flags.json) console.log(jsonText(value));
      else if (lines.length > 0) console.log(lines.map(printable).join("\n"));
    },
  };

  try {
    return (await (await load())(context)) ? 0 : 1;
  } catch (thrown) {
    const isUnexplainedStop = stopping.signal.aborted && !(thrown instanceof CommandError);
    const error = errorReport(isUnexplainedStop ? new CommandError("Stopped.", { code: "aborted" }) : thrown);
    note(`inoue: ${error.message}`, ...(thrown instanceof CommandError ? thrown.lines : []));
    if (flags.json && !hasPrinted) console.log(jsonText({ error }));
    return failureCode();
  } finally {
    await Promise.allSettled(connections.map((connection) => connection.close()));
  }
}
