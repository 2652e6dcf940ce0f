import type { FieldKind } from "../generated/engines.ts";
import { quoted } from "../terminal/text.ts";

/** What is wrong with one cell. Its message is a sentence, which the caller puts after the cell's place. */
export class CellError extends Error {}

const spreadsheetError = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|ERROR!)$/;
/** Excel reads 16:9 as nine minutes past four, and saves 16:09, 4:09:00 PM or the fraction of a day. */
const timeOfDay = /^(\d+:0\d|0\d:\d+|\d+:\d+:\d+.*|\d+:\d+ ?[ap]m|0[.,]\d+|\d+[-/.]\d+[-/.]\d+[ T]\d+:.*)$/i;
const booleans = new Map([
  ...["true", "yes", "y", "1"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0"].map((word) => [word, false] as const),
]);

/** Throws for what a failed formula or a wrong encoding has left in a cell. */
export function checkIntact(text: string): void {
  if (spreadsheetError.test(text)) throw new CellError(`${text} is a formula's error, and not a value.`);
  if (/[\0\ufffd]/.test(text))
    throw new CellError(`${quoted(text)} has characters that a wrong encoding has destroyed.`);
}

/** A cell's text as the value that the Backend takes for its field. */
export function parseValue(field: string, kind: FieldKind, text: string): unknown {
  if (field === "aspect_ratio") return parseRatio(text.normalize("NFKC"));
  if (field.endsWith("_urls")) return listOf(text, /\s*[;|,\s]\s*(?=https?:)|\n/i).map(parseUrl);
  if (field.endsWith("_url")) return parseUrl(text);
  switch (kind) {
    case "text":
      return text;
    case "texts":
      return listOf(text, /[;\n]/);
    case "integer":
    case "number":
      return parseNumber(text, kind);
    case "boolean":
      return booleans.get(text.toLowerCase()) ?? refuse(`${quoted(text)} is neither true nor false.`);
    case "json":
      return (
        parseJsonList(text) ?? refuse(`${quoted(text)} is not a list in JSON, such as [{"prompt": "…"}].`)
      );
  }
}

/** The items of a JSON array, or else of a text with separators. */
export function listOf(text: string, separator: RegExp): string[] {
  const items = parseJsonList(text)?.map(String) ?? text.split(separator);
  return items.map((item) => item.trim()).filter(Boolean);
}

function parseRatio(text: string): string {
  if (timeOfDay.test(text)) {
    refuse(
      `${quoted(text)} is a time, which is what Excel makes of a ratio. Format the column as Text, and type the ratio again, such as 16:9.`,
    );
  }
  const ratio = text.replace(/\s*:\s*/, ":").toLowerCase();
  return /^(\d+(\.\d+)?:\d+(\.\d+)?|[a-z_]+)$/.test(ratio)
    ? ratio
    : refuse(`${quoted(text)} is not a ratio, such as 16:9.`);
}

function parseNumber(text: string, kind: "integer" | "number"): number {
  const digits = text.normalize("NFKC");
  // In much of the world, 1.000 is a thousand.
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits))
    refuse(`${quoted(text)} can be read in two ways. Write it with digits alone.`);
  const value = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(digits)
    ? Number(digits.replace(",", "."))
    : Number.NaN;
  if (kind === "number" ? Number.isFinite(value) : Number.isSafeInteger(value)) return value;
  if (Number.isInteger(value)) refuse(`${quoted(text)} is too large to be sent exactly.`);
  return refuse(`${quoted(text)} is not a ${kind === "integer" ? "whole " : ""}number.`);
}

function parseUrl(text: string): string {
  return /^https?:\/\//i.test(text) && URL.canParse(text)
    ? text
    : refuse(`${quoted(text)} is not a web address. A file belongs in a column named reference.`);
}

function parseJsonList(text: string): unknown[] | undefined {
  try {
    return text.startsWith("[") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function refuse(message: string): never {
  throw new CellError(message);
}
