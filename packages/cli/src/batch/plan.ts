import { setImmediate } from "node:timers/promises";
import type { Draft, InputReader } from "../input/input-reader.ts";
import { flagOf } from "../input/settings.ts";
import { checkIntact } from "../input/values.ts";
import { slugOf } from "../saving/file-names.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { shortHash } from "../short-hash.ts";
import { quoted } from "../terminal/text.ts";
import { type Columns, headerOf } from "./columns.ts";
import { Objections } from "./objections.ts";
import type { Problem, Problems } from "./problems.ts";
import type { RowFilter } from "./row-filter.ts";
import { isRounded } from "./same-key.ts";

/** A row that has been checked. */
export interface Row {
  number: number;
  key: string;
  draft: Draft;
  /** The cells of the user's own columns. */
  carried: string[];
  isHidden: boolean;
  /** `--where` or `--skip-hidden` leaves it out. Such a row may be unfinished, so its faults stop nothing. */
  isLeftOut: boolean;
  /** Why it must not be ordered, though it is valid. */
  objections: Problem[];
  /** Its key's cell, if a spreadsheet has rounded that to the same text as another row's. */
  roundedKey?: string;
  /** Its key's cell and its input as an earlier release misread them. */
  former?: { key: string | undefined; draft: Draft };
}

/** What it takes to read a sheet's rows. */
export interface Reading {
  sheet: Sheet;
  columns: Columns;
  settings: Map<string, string>;
  reader: InputReader;
  isWanted: RowFilter;
  problems: Problems;
  signal: AbortSignal;
}

const longestKey = 200;

/** Checks each row, and gives it its key. */
export async function readRows(reading: Reading): Promise<Row[]> {
  const { sheet, columns, settings, reader, isWanted, problems, signal } = reading;
  const rows: Row[] = [];
  const numberByKey = new Map<string, number>();
  const repeats = new Map<string, number>();
  const objections = new Objections(sheet, columns);
  const keyAt = columns.fields.get("key") ?? -1;
  const sharedKeys = roundedAlike(sheet.rows.map(({ cells }) => cells[keyAt] ?? ""));

  for (const [index, source] of sheet.rows.entries()) {
    // Ctrl-C is only heard between turns of the event loop.
    if (index % 5000 === 0) await setImmediate(undefined, { signal });
    const { number, cells, formerCells, isHidden = false } = source;
    const texts = textsOf(cells, columns);
    const faults: Problem[] = [];
    const report = (field: string, fault: string): void => {
      const message = objections.causeIn(source, field) ?? fault;
      if (!texts.has(field) && settings.has(field)) faults.push({ message: `${flagOf(field)}: ${message}` });
      else if (field === "job_type" && !columns.fields.has(field))
        faults.push({ message: `job_type: ${message}` });
      else faults.push({ row: number, column: headerOf(sheet, columns, field), message });
    };
    // A row whose job type is at fault still has its key, which other rows may refer to.
    const draft = (await reader.read(texts, report)) ?? { jobType: "", values: {}, references: {} };

    const written = cells[keyAt] ?? "";
    let key = written;
    if (written && !sharedKeys.has(written)) checkKey(written, report);
    else {
      const base = keyOf(draft);
      const count = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, count);
      key = count === 1 ? base : `${base}-take${count}`;
    }
    const isLeftOut = !isWanted(source, key);
    if (isLeftOut) faults.length = 0;
    const earlier = numberByKey.get(key);
    if (earlier)
      report("key", `${quoted(key)} is also the key of ${sheet.unit} ${earlier}. Each needs its own.`);
    else numberByKey.set(key, number);
    for (const fault of faults) problems.add(fault);

    const carried = columns.carried.map((at) => cells[at] ?? "");
    const row: Row = {
      number,
      key,
      draft,
      carried,
      isHidden,
      isLeftOut,
      objections: objections.to(source, draft),
    };
    if (sharedKeys.has(written)) {
      row.roundedKey = written;
      const message = `Several rows have the key ${written}, as a spreadsheet has rounded their long numbers. Format the column as Text, and enter the keys again.`;
      row.objections.push({ row: number, column: headerOf(sheet, columns, "key"), message });
    }
    if (formerCells && [...columns.fields.values()].some((at) => formerCells[at] !== cells[at])) {
      const misread = await reader.read(textsOf(formerCells, columns), () => {});
      if (misread) row.former = { key: formerCells[keyAt], draft: misread };
    }
    rows.push(row);
  }
  if (rows.every(({ draft }) => draft.jobType)) {
    for (const field of reader.unusedSettings)
      problems.add({ message: `${flagOf(field)}: No row's job type has this field.` });
  }
  return rows;
}

function textsOf(cells: string[], { fields }: Columns): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [field, at] of fields) if (cells[at] && field !== "key") texts.set(field, cells[at]);
  return texts;
}

/** Rows with such a key can still be told apart by their input, which is enough to find the jobs that they have. */
function roundedAlike(keys: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(keys.filter((key) => isRounded(key) && (seen.has(key) || !seen.add(key))));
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
function keyOf(draft: Draft): string {
  const { jobType, values, references } = draft;
  const ids = Object.entries(references).map(
    ([field, list]) => [field, list.map(({ kind, id }) => `${kind}:${id}`)] as const,
  );
  const fields = [...Object.entries(values), ...ids].sort(([left], [right]) => (left < right ? -1 : 1));
  const hash = shortHash(JSON.stringify([jobType, fields]), 12);
  return `${firstWords(draft)}-${hash}`;
}

/** Whether a key has the form that a row with this input and no key gets. */
export function isMadeKey(key: string, draft: Draft): boolean {
  return /^(.*)-[\da-f]{12}(-take\d+)?$/s.exec(key)?.[1] === firstWords(draft);
}

function firstWords({ jobType, values }: Draft): string {
  return slugOf(String(values.prompt ?? "")) || jobType;
}
