import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { printable } from "./text.ts";

/** Whether a person can see a question, and answer it. */
export function canAsk(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

/** Returns if the user agrees, or gave `--yes`, and otherwise throws. Show the price first. */
export async function confirmSpending(
  { flags, signal }: Context<{ yes?: boolean }>,
  question: string,
): Promise<void> {
  if (flags.yes) return;
  if (!canAsk()) {
    throw new CommandError("This spends credits, and there is no terminal to ask in. Add --yes to go ahead.");
  }
  const { confirm } = await import("@clack/prompts");
  const answer = await confirm({ ...settings(question, signal), initialValue: false });
  if (answer !== true) throw new CommandError("Nothing was ordered.", { code: "declined" });
}

/** Asks for a line of text, which a `password` keeps off the screen. */
export async function ask(kind: "text" | "password", question: string, signal: AbortSignal): Promise<string> {
  const prompts = await import("@clack/prompts");
  const validate = (text: string | undefined): string | undefined =>
    text ? undefined : "Type it, or press Ctrl-C.";
  const answer = await prompts[kind]({ ...settings(question, signal), validate });
  if (typeof answer !== "string") throw new CommandError("Stopped.", { code: "aborted" });
  return answer;
}

function settings(question: string, signal: AbortSignal) {
  return { message: printable(question), output: process.stderr, withGuide: false, signal };
}
