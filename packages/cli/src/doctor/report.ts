import { amount } from "../terminal/text.ts";
import type { Finding } from "./findings.ts";

/** What differs comes last, where a terminal still shows it. */
const results = ["holds", "unchecked", "differs"] as const;
const resultWidth = "unchecked  ".length;
const narrowest = 60;
const whereToRead = "Each id is explained in @inoue-ai/core/manual/contract/assumptions.md.";

interface Entry extends Finding {
  subjects: string[];
}

/** The report for people. With `columns`, long lines are wrapped to that width. */
export function reportLines(findings: Finding[], columns: number | undefined): string[] {
  const entries = merge(findings);
  const indent = resultWidth + Math.max(...entries.map(({ id }) => id.length)) + 2;
  const width = columns && columns >= narrowest ? columns - indent - 1 : Infinity;
  const blocks = results.map((result) => entries.filter((entry) => entry.result === result));
  const lines = blocks.flatMap((block) => [
    ...block.flatMap((entry) => {
      const head = entry.result.padEnd(resultWidth) + entry.id;
      return wrap(textOf(entry), width).map((line, at) => (at === 0 ? head : "").padEnd(indent) + line);
    }),
    ...(block.length > 0 ? [""] : []),
  ]);
  const [held, unchecked, differing] = blocks.map(({ length }) => amount(length));
  return [...lines, `Holds: ${held}. Unchecked: ${unchecked}. Differs: ${differing}.`, whereToRead];
}

/** The subjects of one check that have the same verdict share a line. */
function merge(findings: Finding[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { id: whole, result, detail } of findings) {
    const [id = whole, subject] = whole.split(":");
    const key = `${id} ${result} ${detail}`;
    const entry = entries.get(key) ?? { id, result, detail, subjects: [] };
    if (subject) entry.subjects.push(subject);
    entries.set(key, entry);
  }
  return [...entries.values()];
}

function textOf({ subjects, result, detail }: Entry): string {
  if (subjects.length === 0) return detail;
  const isShort = subjects.length <= 3 || result === "differs";
  const named = isShort ? subjects.join(", ") : `${subjects[0]} and ${subjects.length - 1} more (see --json)`;
  return `${named}: ${detail}`;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
