import { setImmediate } from "node:timers/promises";
import type { Draft, InputReader } from "../input/input-reader.ts";
import { flagOf } from "../input/settings.ts";
import { checkIntact } from "../input/values.ts";
import { slugOf } from "../saving/file-names.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { shortHash } from "../short-hash.ts";
import { quoted } from "../terminal/text.ts";
import { type Columns, headerOf } from "./columns.ts";
import type { Problems } from "./problems.ts";

/** A row that has been checked. */
export interface Row {
  number: number;
  key: string;
  draft: Draft;
  /** The cells of the user's own columns. */
  carried: string[];
}

/** What it takes to read a sheet's rows. */
export interface Reading {
  sheet: Sheet;
  columns: Columns;
  settings: Map<string, string>;
  reader: InputReader;
  problems: Problems;
  signal: AbortSignal;
}

const longestKey = 200;

/** Checks each row, and gives it its key. */
export async function readRows({
  sheet,
  columns,
  settings,
  reader,
  problems,
  signal,
}: Reading): Promise<Row[]> {
  const rows: Row[] = [];
  const numberByKey = new Map<string, number>();
  const repeats = new Map<string, number>();

  for (const [index, { number, cells }] of sheet.rows.entries()) {
    // Ctrl-C is only heard between turns of the event loop.
    if (index % 5000 === 0) await setImmediate(undefined, { signal });
    const texts = new Map<string, string>();
    for (const [field, at] of columns.fields) if (cells[at] && field !== "key") texts.set(field, cells[at]);
    const report = (field: string, message: string): void => {
      if (!texts.has(field) && settings.has(field)) problems.add({ message: `${flagOf(field)}: ${message}` });
      else if (field === "job_type" && !columns.fields.has(field))
        problems.add({ message: `job_type: ${message}` });
      else problems.add({ row: number, column: headerOf(sheet, columns, field), message });
    };
    // A row whose job type is at fault still has its key, which other rows may refer to.
    const draft = (await reader.read(texts, report)) ?? { jobType: "", values: {}, references: {} };

    let key = cells[columns.fields.get("key") ?? -1];
    if (key) checkKey(key, report);
    else {
      const base = keyOf(draft);
      const count = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, count);
      key = count === 1 ? base : `${base}-take${count}`;
    }
    const earlier = numberByKey.get(key);
    if (earlier)
      report("key", `${quoted(key)} is also the key of ${sheet.unit} ${earlier}. Each needs its own.`);
    else numberByKey.set(key, number);
    rows.push({ number, key, draft, carried: columns.carried.map((at) => cells[at] ?? "") });
  }
  if (rows.every(({ draft }) => draft.jobType)) {
    for (const field of reader.unusedSettings)
      problems.add({ message: `${flagOf(field)}: No row's job type has this field.` });
  }
  return rows;
}

function checkKey(key: string, report: (field: string, message: string) => void): void {
  try {
    checkIntact(key);
    if (key.length > longestKey) report("key", `It is longer than ${longestKey} characters.`);
  } catch (error) {
    report("key", (error as Error).message);
  }
}

/**
 * A row with no key is known by its input, and not by its place or its file's format. Journals hold these keys, so
 * the way in which they are made must never change.
 */
function keyOf({ jobType, values, references }: Draft): string {
  const ids = Object.entries(references).map(
    ([field, list]) => [field, list.map(({ kind, id }) => `${kind}:${id}`)] as const,
  );
  const fields = [...Object.entries(values), ...ids].sort(([left], [right]) => (left < right ? -1 : 1));
  const hash = shortHash(JSON.stringify([jobType, fields]), 12);
  return `${slugOf(String(values.prompt ?? "")) || jobType}-${hash}`;
}
