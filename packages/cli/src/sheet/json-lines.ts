import { CommandError } from "../errors.ts";
import { fieldNamed } from "../input/field-names.ts";
import { checkColumnCount, checkRowCount, cleanText, type Sheet, type SheetRow } from "./sheet.ts";

/** Reads one JSON object a line, or one array of them. An object may also be an item of `generateAll`. */
export function readJsonLines(text: string): Sheet {
  const isArray = /^\s*\[/.test(text);
  const unit = isArray ? "row" : "line";
  const columns: string[] = [];
  const places = new Map<string, number>();
  const rows: SheetRow[] = [];

  function placeOf(name: string): number {
    const id = fieldNamed(name) ?? name;
    if (!places.has(id)) places.set(id, columns.push(cleanText(name)) - 1);
    checkColumnCount(columns.length);
    return places.get(id) as number;
  }

  for (const [number, value] of isArray ? itemsOf(text) : linesOf(text)) {
    if (!isObject(value)) {
      throw new CommandError(
        `The file's ${unit} ${number} is not an object, such as {"prompt": "a lighthouse"}.`,
      );
    }
    const { input, ...rest } = value;
    const cells: string[] = [];
    for (const [name, cell] of isObject(input)
      ? [rest, input].flatMap(Object.entries)
      : Object.entries(value)) {
      const at = placeOf(name);
      if (cells[at]) throw new CommandError(`The file's ${unit} ${number} gives ${columns[at]} twice.`);
      cells[at] = typeof cell === "string" ? cleanText(cell) : cell === null ? "" : JSON.stringify(cell);
    }
    if (cells.some(Boolean)) checkRowCount(rows.push({ number, cells }));
  }
  return { columns, rows, unit, notes: [] };
}

function* linesOf(text: string): Generator<[number, unknown]> {
  for (const [at, line] of text.split("\n").entries()) {
    if (line.trim()) yield [at + 1, parse(line.trim(), `Line ${at + 1}`)];
  }
}

function itemsOf(text: string): [number, unknown][] {
  return (parse(text, "The file") as unknown[]).map((item, at) => [at + 1, item]);
}

function parse(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CommandError(
      `${subject} is not valid JSON: ${(error as Error).message}. Write one object on each line.`,
    );
  }
}

/** Whether a value of JSON is an object. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
