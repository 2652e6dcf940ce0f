import { type JournalEntry, UsageError } from "@inoue-ai/core";

const version = 1;
export const firstLine = `{"inoue_journal":${version}}\n`;

const newline = 10;

/** A journal file, as it was found. */
export interface JournalText {
  entries: JournalEntry[];
  /** How many of its bytes to keep. What follows is a line that was cut short. */
  keptBytes: number;
  /** What must be written before the next entry. */
  mending: string;
}

/** Only the last line may be unreadable, and only if it has no line break, since a kill leaves just that. */
export function readJournal(bytes: Buffer, path: string): JournalText {
  const refuse = (why: string): never => {
    throw new UsageError(`the journal ${path} ${why}`);
  };
  const entries: JournalEntry[] = [];
  let hasHeader = false;
  let start = 0;

  for (let number = 1; start < bytes.length; number++) {
    const found = bytes.indexOf(newline, start);
    const end = found < 0 ? bytes.length : found + 1;
    // An editor may have added a byte-order mark or carriage returns, which `trim` takes off.
    const text = bytes.toString("utf8", start, end).trim();
    const line = parse(text);
    // After a power cut, the unwritten end of a file can read as NULs.
    const isCut =
      found < 0 && !line && (hasHeader ? isUnclosed(text) : firstLine.startsWith(text.replaceAll("\0", "")));
    if (isCut) break;
    start = end;
    if (!text) continue;
    // Two writers that the lock does not join may each have begun the file.
    if (line?.inoue_journal === version) hasHeader = true;
    else if (hasHeader && line) entries.push(line as unknown as JournalEntry);
    else if (hasHeader) refuse(`is damaged at line ${number}, which is not JSON: mend that line`);
    else if (typeof line?.inoue_journal === "number")
      refuse(`has the format ${line.inoue_journal}: upgrade the SDK`);
    else
      refuse(
        `does not begin with ${firstLine.trim()} in UTF-8, so it may be another file: choose another path`,
      );
  }
  const lineBreak = start > 0 && bytes[start - 1] !== newline ? "\n" : "";
  return { entries, keptBytes: start, mending: lineBreak + (hasHeader ? "" : firstLine) };
}

function parse(text: string): Record<string, unknown> | undefined {
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A line that a person has mistyped closes its braces, and one that was cut short does not. */
function isUnclosed(text: string): boolean {
  const braces = text.replace(/"(\\.|[^"\\])*("|\\?$)/gs, "").replace(/[^{}]/g, "");
  return !braces || braces.split("{").length > braces.split("}").length;
}
