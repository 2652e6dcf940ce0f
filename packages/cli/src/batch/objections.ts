import { fieldsMeantBy } from "../input/field-names.ts";
import type { Draft } from "../input/input-reader.ts";
import { flagOf } from "../input/settings.ts";
import type { Sheet, SheetRow } from "../sheet/sheet.ts";
import { quoted } from "../terminal/text.ts";
import type { Columns } from "./columns.ts";
import type { Problem } from "./problems.ts";

const causes = {
  picture:
    "A picture lies on this cell, and pictures in a workbook are not read. Save it as a file beside the sheet, and write the file's name in a column named reference.",
  uncalculated:
    "Its formula has not been calculated. Open the workbook in a spreadsheet program, let it recalculate (Ctrl+Shift+F9 in LibreOffice), and save it first.",
  "empty inputs": "Its formula reads only empty cells. Fill them in, or remove the row.",
};

/** Finds what would make a valid row buy something else than was meant. It counts only if the row is to be ordered. */
export class Objections {
  readonly #sheet: Sheet;
  readonly #columns: Columns;
  readonly #fieldsByPlace: Map<number, string>;
  readonly #columnNames: Set<string>;

  constructor(sheet: Sheet, columns: Columns) {
    this.#sheet = sheet;
    this.#columns = columns;
    this.#fieldsByPlace = new Map([...columns.fields].map(([field, at]) => [at, field]));
    this.#columnNames = new Set(sheet.columns.filter(Boolean).map((name) => name.toLowerCase()));
  }

  /** Why a field's cell is not what it seems. That says more than whatever its text then fails on. */
  causeIn({ flaws, cells }: SheetRow, field: string): string | undefined {
    const at = this.#columns.fields.get(field) ?? -1;
    const flaw = flaws?.get(at);
    if (flaw === "uncalculated") return `${cells[at]} stands in for a value. ${causes[flaw]}`;
    return flaw === "picture" && takesPictures(field) ? causes[flaw] : undefined;
  }

  to(row: SheetRow, draft: Draft): Problem[] {
    const found: Problem[] = [];
    const add = (at: number, message: string): void =>
      void found.push({ row: row.number, column: this.#sheet.columns[at] ?? "", message });
    const promptAt = this.#columns.fields.get("prompt") ?? -1;
    for (const [at, flaw] of row.flaws ?? []) {
      const field = this.#fieldsByPlace.get(at);
      if (
        flaw === "picture"
          ? this.#isMeantAsSource(row, at, draft)
          : flaw === "uncalculated"
            ? field
            : at === promptAt
      )
        add(at, causes[flaw]);
    }

    const { prompt } = draft.values;
    if (typeof prompt !== "string" || found.length > 0) return found;
    const placeholder = prompt.includes("{") && this.#placeholderIn(prompt);
    const fault = placeholder
      ? `Braces are not filled in, so ${placeholder} would be sent as it stands. Build the prompt in the sheet, with a formula such as ="a "&B2.`
      : /^[\p{P}\s|+]*$/u.test(prompt) &&
        `${quoted(prompt)} has no words. Write a prompt, or remove the row.`;
    if (fault && row.cells[promptAt]) add(promptAt, fault);
    else if (fault) found.push({ message: `${flagOf("prompt")}: ${fault}` });
    return found;
  }

  /** A picture beside a file's name is only a preview, and so is one in a column that has nothing to do with sources. */
  #isMeantAsSource({ cells }: SheetRow, at: number, { references }: Draft): boolean {
    const field = this.#fieldsByPlace.get(at);
    if (field) return takesPictures(field) && !cells[at];
    const isNamedSo =
      !this.#columns.declared.has(at) && fieldsMeantBy(this.#sheet.columns[at] ?? "").includes("reference");
    return isNamedSo && Object.keys(references).length === 0;
  }

  #placeholderIn(prompt: string): string | undefined {
    return prompt
      .match(/\{[^{}]+\}/g)
      ?.find((text) => this.#columnNames.has(text.slice(1, -1).trim().toLowerCase()));
  }
}

function takesPictures(field: string): boolean {
  return /^reference|image_urls$/.test(field);
}
