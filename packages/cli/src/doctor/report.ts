import { amount } from "../terminal/text.ts";
import { uncheckable } from "./assumptions.ts";
import { type Finding, ifWrong } from "./findings.ts";

const resultWidth = "unchecked  ".length;
const narrowest = 60;
const mostNamed = 3;
const whereToRead =
  "--json has every check. Each id is explained in @inoue-ai/core/manual/contract/assumptions.md.";

/** One line of the report, before it is wrapped. */
type Row = [result: Finding["result"], text: string];

/**
 * The report for people: a summary of what holds and of what is unchecked, and then each difference in full, where a
 * terminal still shows it. With `columns`, long lines are wrapped to that width.
 */
export function reportLines(findings: Finding[], columns: number | undefined): string[] {
  const having = (wanted: Finding["result"]): Finding[] => findings.filter(({ result }) => result === wanted);
  const held = idsOf(having("holds"));
  const unchecked = groupBy(having("unchecked"), reasonOf);
  const differing = groupBy(having("differs"), ({ id, detail }) => `${checkOf(id)} ${detail}`);
  const idWidth = Math.max(0, ...idsOf(having("differs")).map(({ length }) => length)) + 2;

  const summary: Row[] = [...unchecked].map(([why, group]) => ["unchecked", `${few(group)}: ${why}`]);
  if (held.length > 0) summary.unshift(["holds", held.join(", ")]);
  const blocks = [
    summary.flatMap(([result, text]) => wrap(result.padEnd(resultWidth), text, columns)),
    [...differing.values()].flatMap((group) => {
      const [{ id, detail }] = group;
      const subjects = group.flatMap((each) => each.id.split(":").slice(1)).join(", ");
      const head = "differs".padEnd(resultWidth) + checkOf(id).padEnd(idWidth);
      return wrap(head, subjects ? `${subjects}: ${detail}` : detail, columns);
    }),
  ];
  const counts = [held.length, idsOf(having("unchecked")).length, differing.size].map(amount);
  return [
    ...blocks.flatMap((block) => (block.length > 0 ? [...block, ""] : [])),
    `Holds: ${counts[0]}. Unchecked: ${counts[1]}. Differs: ${counts[2]}.`,
    whereToRead,
  ];
}

/** A check of many things has an id for each, such as `routes:jobs.list`. */
const checkOf = (id: string): string => id.replace(/:.*/, "");
const idsOf = (findings: Finding[]): string[] => [...new Set(findings.map(({ id }) => checkOf(id)))];

function reasonOf({ id, detail }: Finding): string {
  return id in uncheckable ? "No run can check these." : (detail.split(` ${ifWrong}`)[0] ?? detail);
}

function few(group: Finding[]): string {
  const ids = group.map(({ id }) => id);
  return ids.length <= mostNamed ? ids.join(", ") : `${ids[0]} and ${ids.length - 1} more`;
}

function groupBy(
  findings: Finding[],
  keyOf: (finding: Finding) => string,
): Map<string, [Finding, ...Finding[]]> {
  const groups = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const group = groups.get(keyOf(finding));
    if (group) group.push(finding);
    else groups.set(keyOf(finding), [finding]);
  }
  return groups;
}

/** The text stands to the right of `head`. */
function wrap(head: string, text: string, columns: number | undefined): string[] {
  const width = columns && columns >= narrowest ? columns - head.length - 1 : Infinity;
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line, at) => (at === 0 ? head : "").padEnd(head.length) + line);
}
