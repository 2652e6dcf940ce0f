import { createLogUpdate } from "log-update";
import { beforeEachNote, note } from "./notes.ts";
import { printable } from "./text.ts";

const redrawMs = 200;
const logEveryMs = 10_000;

/** How things stand. With a `fraction` from 0 to 1, a terminal also gets a bar. */
export interface Progress {
  text: string;
  fraction?: number | undefined;
}

/**
 * Shows `read()` on standard error while `work` runs. A terminal gets one line that is redrawn, and a log gets a
 * line every ten seconds.
 */
export async function withProgress<Result>(
  read: () => Progress,
  work: () => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const line =
    stderr.isTTY && process.env.TERM !== "dumb" ? createLogUpdate(stderr, { showCursor: true }) : undefined;
  let logged = "";
  function show(): void {
    const { text, fraction } = read();
    if (line) line(bar(fraction, stderr.columns) + printable(text));
    else if (text !== logged) note(text);
    logged = text;
  }
  const timer = setInterval(show, line ? redrawMs : logEveryMs);
  beforeEachNote(line?.clear);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    beforeEachNote(undefined);
    line?.clear();
  }
}

function bar(fraction: number | undefined, columns: number): string {
  if (fraction === undefined) return "";
  const width = columns >= 100 ? 30 : 16;
  const filled = Math.floor(Math.min(Math.max(fraction, 0), 1) * width);
  return `${"█".repeat(filled)}${"░".repeat(width - filled)} `;
}

/** A length of time, such as `45 s`, `12 min` or `2 h 5 min`. */
export function duration(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (ms < 90_000) return `${Math.ceil(ms / 1000)} s`;
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
