import { CommandError } from "../errors.ts";
import { suggestion } from "../input/field-names.ts";
import { cleanText } from "../sheet/sheet.ts";
import { shortHash } from "../short-hash.ts";
import { note } from "../terminal/notes.ts";
import { listed, quoted } from "../terminal/text.ts";
import type { Records } from "./records.ts";
import { orderKey, type Result } from "./results.ts";
import { orderKeyOf } from "./takes.ts";

/** What no shell reads as anything but text. */
const plain = /^[\p{L}\p{M}\p{N}_.-]+$/u;

/** How a line that will be pasted into a shell names a row. Shells differ in their quotes, so an odd key gets a stand-in. */
export function handleOf(key: string): string {
  if (plain.test(key)) return key;
  return `${key.replace(/[^\p{L}\p{M}\p{N}]+/gu, "_").replace(/^(.{0,30}).*/su, "$1")}_${shortHash(key, 8)}`;
}

/** The flag that redoes these rows. PowerShell would split the list at its commas, but for the quotes. */
export function redoFlag(results: Result[]): string {
  return `--redo "${results.map(({ row }) => handleOf(row.key)).join(",")}"`;
}

/** The rows that `--redo` names, by key or by handle. */
export function rowsToRedo(lists: string[], results: Map<string, Result>, gone: string[]): Set<Result> {
  const byHandle = new Map([...results].map(([key, result]) => [handleOf(key), result]));
  const find = (key: string): Result | undefined => results.get(key) ?? byHandle.get(key);
  const keys = lists.map(cleanText).flatMap((list) => {
    const parts = list.split(",").map(cleanText);
    // A key may hold a comma.
    return results.has(list) && !parts.every(find) ? list : parts;
  });
  const named = keys.filter(Boolean);
  if (named.length === 0) throw new CommandError("--redo takes the keys of rows, as in --redo dusk,storm.");
  const unknown = named.filter((key) => !find(key));
  const [first] = unknown;
  if (first === undefined) return new Set(named.flatMap((key) => find(key) ?? []));
  const hint = gone.includes(first)
    ? " A row with no key of its own becomes a new row when it is edited, and needs no --redo."
    : suggestion(first, [...results.keys()]);
  throw new CommandError(`--redo: no row has the key ${listed(unknown, quoted)}.${hint}`);
}

/**
 * Gives a new take to each row that is `named`, or whose redo was stopped before it was ordered. A redo stays open
 * until a run has seen it through, so that the same line, run again after a kill, pays for no row twice.
 */
export function startTakes(results: Result[], named: Set<Result>, { openRedos }: Records): void {
  if (named.size + openRedos.size === 0) return;
  const resumed: Result[] = [];
  const leftOver: Result[] = [];
  for (const result of results.filter(({ isSkipped, status }) => !isSkipped && status !== "not_started")) {
    const isAgreed = openRedos.has(orderKeyOf(result.name, result.take + 1));
    const isUnderWay = openRedos.has(orderKey(result)) && !result.hasChanged;
    if (isAgreed && !named.has(result)) leftOver.push(result);
    if (isAgreed || (named.has(result) && !isUnderWay)) addTake(result);
    else if (named.has(result)) resumed.push(result);
  }
  const keysOf = (list: Result[]): string => listed(list, ({ row }) => quoted(row.key));
  if (leftOver.length > 0)
    note(`A redo that did not end has yet to order a new take of ${keysOf(leftOver)}. This run does.`);
  if (resumed.length > 0) {
    note(
      `A redo that did not end has already ordered a new take of ${keysOf(resumed)}. This run goes on with it, and does not pay again. After that, --redo orders another.`,
    );
  }
}

function addTake(result: Result): void {
  const { row, take, status, jobId, credits, outputs, files, error, orderedWith } = result;
  if (status === "in_doubt") {
    throw new CommandError(
      `--redo: ${quoted(row.key)} is in doubt, so it may have a job already. Run the sheet without --redo, or settle it with --resolve.`,
    );
  }
  result.earlier.push({ take, status, jobId, credits, outputs, files, error, orderedWith });
  const blank = {
    jobId: undefined,
    credits: undefined,
    outputs: undefined,
    error: undefined,
    order: undefined,
  };
  Object.assign(result, blank, {
    take: take + 1,
    status: "not_started",
    files: [],
    retries: 0,
    hasChanged: false,
  });
}

/** The open redos of these rows, if each has had its take. Once they are closed, `--redo` orders yet another. */
export function endedRedos(results: Result[], records: Records): string[] {
  const open = results.filter((result) => records.openRedos.has(orderKey(result)));
  const hasEnded = ({ status, isUnsaved }: Result): boolean =>
    status === "succeeded" || (status === "failed" && !isUnsaved);
  return open.every(hasEnded) ? open.map(orderKey) : [];
}
