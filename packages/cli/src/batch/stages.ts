import { suggestion } from "../input/field-names.ts";
import { quoted } from "../terminal/text.ts";
import type { Row } from "./plan.ts";

/** Is told of a fault in one of a row's reference fields. */
export type ReportReference = (row: Row, field: string, message: string) => void;

/** The keys of the rows whose outputs this row needs, each with the field that names it. */
export function sourcesOf({ draft }: Pick<Row, "draft">): { field: string; key: string }[] {
  const sources: { field: string; key: string }[] = [];
  for (const [field, list] of Object.entries(draft.references))
    for (const { kind, id } of list) if (kind === "row") sources.push({ field, key: id });
  return sources;
}

/** Groups the rows, so that each comes in a later stage than the rows that it refers to. */
export function intoStages(rows: Row[], report: ReportReference): Row[][] {
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const dependents = new Map<string, Row[]>();
  /** For each row that is in no stage yet, how many of its sources are in none. */
  const waiting = new Map<Row, number>();
  let hints = 20;
  for (const row of rows) {
    for (const { field, key } of sourcesOf(row)) {
      if (!byKey.has(key)) {
        // A hint compares every key, which is too slow for thousands of faults.
        const hint = hints-- > 0 ? suggestion(key, [...byKey.keys()]) : "";
        report(row, field, `No row has the key ${quoted(key)}.${hint}`);
        continue;
      }
      if (!dependents.has(key)) dependents.set(key, []);
      dependents.get(key)?.push(row);
      waiting.set(row, (waiting.get(row) ?? 0) + 1);
    }
  }

  const stages: Row[][] = [];
  for (let stage = rows.filter((row) => !waiting.has(row)); stage.length > 0; ) {
    stages.push(stage.sort((left, right) => left.number - right.number));
    stage = stage
      .flatMap(({ key }) => dependents.get(key) ?? [])
      .filter((row) => {
        const left = (waiting.get(row) ?? 0) - 1;
        waiting.set(row, left);
        return left === 0;
      });
  }
  const stuck = [...waiting].flatMap(([row, left]) => (left > 0 ? [row] : []));
  reportCircles(new Map(stuck.map((row) => [row.key, row])), report);
  // A circle among rows that are left out stops nothing, and they still belong in the results.
  return stuck.length > 0 ? [...stages, stuck] : stages;
}

/** Each row that is left refers to another that is left, so following them leads into a circle. */
function reportCircles(left: Map<string, Row>, report: ReportReference): void {
  const seen = new Set<Row>();
  const nextOf = (row: Row) => sourcesOf(row).find(({ key }) => left.has(key));
  for (const first of left.values()) {
    const path: Row[] = [];
    let row: Row | undefined = first;
    for (; row && !seen.has(row); row = left.get(nextOf(row)?.key ?? "")) {
      seen.add(row);
      path.push(row);
    }
    if (!row || !path.includes(row)) continue;
    const circle = [...path.slice(path.indexOf(row)), row].map(({ key }) => `@${key}`);
    const shown = circle.length > 8 ? [...circle.slice(0, 7), "…"] : circle;
    report(
      row,
      nextOf(row)?.field ?? "reference",
      `The references go round in a circle: ${shown.join(" → ")}.`,
    );
  }
}
