import { setImmediate } from "node:timers/promises";
import { inputHashOf } from "@inoue-ai/core/internal";
import { toInput } from "../input/input-reader.ts";
import type { CheckedSheet } from "./check-sheet.ts";
import type { History, Orders } from "./earlier-runs.ts";
import { isMadeKey, type Row } from "./plan.ts";
import type { Order, Outcome, Result } from "./results.ts";
import { isRespelling } from "./same-key.ts";
import { sourcesOf } from "./stages.ts";

/** The sheet's rows, each with what the folder has for it. */
export interface Standing {
  /** By key, in the sheet's order. */
  results: Map<string, Result>;
  /** For a row with no order whose very input has been paid for: the name under which it was. */
  twins: Map<Result, string>;
  /** The names in the journal that no row has any more. */
  gone: string[];
}

/**
 * Finds each row's takes. A row has those of its key. A row whose key is new has those of a key that has left the
 * sheet, if the input is the same and the new key is no deliberate choice of another name.
 */
export async function matchRows(
  { folder, signal }: Orders,
  history: History,
  { rows, stages }: CheckedSheet,
): Promise<Standing> {
  const { takes } = history;
  const results = new Map(rows.map((row) => [row.key, unordered(row)]));
  const twins = new Map<Result, string>();
  const gone = new Set(takes.names.filter((name) => !results.has(name)));
  if (takes.names.length === 0) return { results, twins, gone: [] };

  for (const [key, name] of folder.records.namesByKey) {
    const result = results.get(key);
    if (result && takes.of(key).length === 0 && gone.delete(name)) result.name = name;
  }
  const namesByInput = new Map<string | undefined, string[]>();
  for (const name of takes.names) {
    const { fingerprint } = takes.of(name).at(-1) ?? {};
    if (!namesByInput.get(fingerprint)?.push(name)) namesByInput.set(fingerprint, [name]);
  }

  /** Each input that the row may have been ordered with, the likeliest first. */
  async function* ordersOf(row: Row): AsyncGenerator<[fingerprint: string, Order]> {
    for (const draft of row.former ? [row.draft, row.former.draft] : [row.draft]) {
      const sourceTakes = sourcesOf({ draft }).map(
        ({ key }) => [key, takes.of(results.get(key)?.name ?? key)] as const,
      );
      const starts = sourceTakes.flatMap(([, list]) => list.map(({ position }) => position));
      // A row is made from the takes that were the latest when it was ordered.
      for (const moment of sourceTakes.length > 0 ? starts.sort((left, right) => right - left) : [0]) {
        const sources = new Map<string, Outcome>();
        for (const [key, list] of sourceTakes) {
          const take = list.findLast(({ position }) => position <= moment);
          if (take) sources.set(key, await history.withOutputs(take));
        }
        const outputOf = (key: string): string => sources.get(key)?.outputs?.[0] ?? "";
        if (!sourceTakes.every(([key]) => outputOf(key))) continue;
        // An input that is refused cannot have been ordered. The price names its fault, if the row is to be bought.
        const fingerprint = await inputHashOf(toInput(draft, outputOf)).catch(() => undefined);
        if (fingerprint) yield [fingerprint, { draft, sources }];
      }
    }
  }

  async function match(result: Result): Promise<void> {
    const { row } = result;
    const own = takes.of(result.name).at(-1);
    for await (const [fingerprint, order] of ordersOf(row)) {
      const names = own ? [] : (namesByInput.get(fingerprint) ?? []);
      const name = names.find((each) => gone.has(each) && isSameRow(row, order, each));
      if (name !== undefined && gone.delete(name)) result.name = name;
      if (own ? (own.fingerprint ?? fingerprint) === fingerprint : name !== undefined) {
        result.order = order;
        twins.delete(result);
        break;
      }
      if (names[0] !== undefined && order.draft === row.draft) twins.set(result, names[0]);
    }
    const outcomes = takes.of(result.name).map((take) => history.outcomeOf(take));
    const retries = takes.of(result.name).at(-1)?.retries;
    if (retries !== undefined)
      Object.assign(result, outcomes.pop(), { earlier: outcomes, retries, hasChanged: !result.order });
  }

  for (const [at, row] of stages.flat().entries()) {
    // Ctrl-C is only heard between turns of the event loop.
    if (at % 2000 === 0) await setImmediate(undefined, { signal });
    await match(results.get(row.key) as Result);
  }
  // A source that was not saved has been asked for its outputs since its own row was matched.
  for (const result of results.values()) {
    const take = takes.of(result.name).at(-1);
    if (take) result.outputs ??= history.outcomeOf(take).outputs;
  }
  return { results, twins, gone: [...gone] };
}

function unordered(row: Row): Result {
  const isSkipped = row.isLeftOut;
  return {
    row,
    name: row.key,
    take: 1,
    status: "not_started",
    files: [],
    earlier: [],
    retries: 0,
    isSkipped,
  };
}

/** Given the same input: whether `name` was this row's key, or was made for it while it had none. */
function isSameRow({ key, roundedKey = key, former }: Row, { draft }: Order, name: string): boolean {
  return isMadeKey(name, draft) || name === former?.key || isRespelling(roundedKey, name);
}
