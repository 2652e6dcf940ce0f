import { printable } from "./text.ts";

let eraseProgress: (() => void) | undefined;

/** Tells the user something on standard error, which leaves standard output to the result. */
export function note(...lines: string[]): void {
  if (lines.length === 0) return;
  eraseProgress?.();
  console.error(lines.map(printable).join("\n"));
}

/** While a progress line is shown, `erase` is called before each note. */
export function beforeEachNote(erase: (() => void) | undefined): void {
  eraseProgress = erase;
}
