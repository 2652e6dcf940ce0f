import { CommandError } from "../errors.ts";
import { amount, counted } from "../terminal/text.ts";

/** A fault in a sheet. One that is in the header or in a flag has no row. */
export interface Problem {
  row?: number;
  column?: string;
  message: string;
}

const mostShown = 20;
const mostKept = 1000;

/** Gathers a sheet's faults, so that the user can mend them all at once. */
export class Problems {
  readonly #unit: string;
  readonly #kept: Problem[] = [];
  readonly #general = new Set<string>();
  #count = 0;

  constructor(unit: string) {
    this.#unit = unit;
  }

  add(problem: Problem): void {
    if (problem.row === undefined) {
      // A bad flag is found again in every row.
      const id = `${problem.column} ${problem.message}`;
      if (this.#general.has(id)) return;
      this.#general.add(id);
    }
    if (++this.#count <= mostKept) this.#kept.push(problem);
  }

  /** Refuses the sheet if it has any. `advice` comes below them. */
  throwIfAny(...advice: string[]): void {
    if (this.#count === 0) return;
    const problems = this.#kept.sort((left, right) => (left.row ?? 0) - (right.row ?? 0));
    const lines = problems.slice(0, mostShown).map(({ row, column, message }) => {
      const place = [row && `${this.#unit} ${row}`, column && `column "${column}"`]
        .filter(Boolean)
        .join(", ");
      return `  ${place ? `${place}: ` : ""}${message}`;
    });
    if (this.#count > mostShown) lines.push(`  and ${amount(this.#count - mostShown)} more`);
    throw new CommandError(`The sheet has ${counted(this.#count, "problem")}. Nothing was ordered.`, {
      code: "bad_sheet",
      lines: [...lines, ...advice],
      fields: { problems },
    });
  }
}
