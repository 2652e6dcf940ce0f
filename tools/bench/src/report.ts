import type { Measure, Scores } from "./turns/scores.ts";

const digits: Record<Measure, number> = { cpuUs: 0, ms: 2, perSecond: 0 };

export function printTable(heading: string[], rows: string[][]): void {
  const lines = [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)} ×`;
}

/** Prints a row for each pair, with the control beside its ratio. `unit` names the measure for the reader. */
export function printComparisons(
  scores: Scores,
  measure: Measure,
  unit: string,
  pairs: [label: string, base: string][],
): void {
  const figure = (label: string): string => scores.figure(label, measure).toFixed(digits[measure]);
  printTable(
    ["Contender", "Against", "Median ratio", "Control", "Ratio of totals", unit],
    pairs.map(([label, base]) => {
      const { ratio, control, ofTotals } = scores.compare(label, base, measure);
      return [
        label,
        base,
        ...[ratio, control, ofTotals].map(times),
        `${figure(label)} against ${figure(base)}`,
      ];
    }),
  );
}
