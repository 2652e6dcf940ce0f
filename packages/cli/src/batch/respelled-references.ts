import { listed, quoted } from "../terminal/text.ts";
import type { Row } from "./plan.ts";
import { isRespelling, roughKey } from "./same-key.ts";
import { sourcesOf } from "./stages.ts";

/**
 * A spreadsheet rewrites the key `007` as `7`, and leaves `@007` as it is. This points each such reference at its row,
 * if only one can be meant, and gives a line that says so.
 */
export function followRespellings(rows: Row[]): string[] {
  const keys = new Set(rows.map(({ key }) => key));
  const lost = rows
    .filter((row) => sourcesOf(row).some(({ key }) => !keys.has(key)))
    .flatMap(({ draft }) => Object.values(draft.references).flat())
    .filter(({ kind, id }) => kind === "row" && !keys.has(id));
  if (lost.length === 0) return [];

  const alike = new Map<string, string[]>();
  for (const key of keys) if (!alike.get(roughKey(key))?.push(key)) alike.set(roughKey(key), [key]);
  const found = new Map<string, string>();
  // To compare every key is too slow for thousands of references.
  let fullSearches = 20;
  for (const id of new Set(lost.map((reference) => reference.id))) {
    const candidates = alike.get(roughKey(id)) ?? (fullSearches-- > 0 ? [...keys] : []);
    const [only, second] = candidates.filter((key) => isRespelling(id, key));
    if (only && !second) found.set(id, only);
  }
  for (const reference of lost) reference.id = found.get(reference.id) ?? reference.id;
  const pairs = listed([...found], ([id, key]) => `@${id} for ${quoted(key)}`);
  return pairs ? [`Taken for the row whose key a spreadsheet has rewritten: ${pairs}.`] : [];
}
