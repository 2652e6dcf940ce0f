import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { buffer } from "node:stream/consumers";
import { CommandError } from "../errors.ts";
import { decode } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { readJsonLines } from "./json-lines.ts";
import { isResultsTable, restoreInputs } from "./results-table.ts";
import { checkLines, checkRowCount, cleanText, limits, type Sheet, type SheetRow } from "./sheet.ts";

/** What settles a file that can be read in more than one way. */
export interface ReadOptions {
  encoding?: string;
  sheet?: string;
}

/** How a zip file, and a file of the old Office formats, begin. */
const workbookStart = /^(504b0304|d0cf11e0)/;

/** Reads a text file of prompts, CSV, TSV, xlsx or JSON Lines. A file that is misnamed goes by what is in it. */
export async function readSheet(path: string, options: ReadOptions): Promise<Sheet> {
  const sheet = await parse(await readBytes(path), extname(path).toLowerCase(), options);
  checkRowCount(sheet.rows.length);
  if (sheet.rows.length === 0) throw new CommandError(`${path} has no rows.`, { lines: sheet.notes });
  return isResultsTable(sheet) ? restoreInputs(sheet) : sheet;
}

async function readBytes(path: string): Promise<Buffer> {
  const most = limits.megabytes * 2 ** 20;
  // It stops one byte past the limit, since a pipe has no size to ask for.
  const bytes = await buffer(createReadStream(path, { end: most })).catch((error: Error) => {
    throw Object.assign(error, { path });
  });
  if (bytes.length <= most) return bytes;
  throw new CommandError(`${path} is larger than ${limits.megabytes} MB, which is the limit. Split it.`);
}

async function parse(bytes: Buffer, extension: string, options: ReadOptions): Promise<Sheet> {
  if (workbookStart.test(bytes.toString("hex", 0, 4))) {
    return (await import("./workbook.ts")).readWorkbook(bytes, options.sheet);
  }
  if (options.sheet !== undefined)
    throw new CommandError("--sheet is for a workbook, and this file is not one.");
  const decoded = await decode(bytes, options.encoding);
  checkLines(decoded.text);
  const sheet = parseText(withoutCodeFence(decoded.text), extension);
  return { ...sheet, notes: [...decoded.notes, ...sheet.notes] };
}

function parseText(text: string, extension: string): Sheet {
  if (!text.trim()) return readPrompts("");
  if (/^\s*(\{\\rtf|%PDF-|<\?xml|<!doctype|<html)/i.test(text)) {
    throw new CommandError(
      "The file is a formatted document, and not plain text. Save it as plain text, CSV or xlsx.",
    );
  }
  if (/^\.(jsonl?|ndjson)$/.test(extension) || /^\s*(\[\s*)?\{\s*"/.test(text)) return readJsonLines(text);
  if (/^\.xls/.test(extension))
    throw new CommandError("The file is not a workbook, though its name says so.");
  if (/^\.(csv|tsv|tab)$/.test(extension)) return readDelimited(text, "table") as Sheet;
  // Excel saves "Unicode Text" as a table with tabs, in a .txt file.
  return readDelimited(text, "table or prompts") ?? readPrompts(text);
}

function readPrompts(text: string): Sheet {
  const rows: SheetRow[] = [];
  for (const [at, line] of text.split("\n").entries()) {
    const prompt = cleanText(line);
    if (prompt) checkRowCount(rows.push({ number: at + 1, cells: [prompt] }));
  }
  return { columns: ["prompt"], rows, unit: "line", notes: [] };
}

/** Text that was copied from a chat often keeps its fence. The first line stays, empty, for the rows' numbers. */
function withoutCodeFence(text: string): string {
  const end = text.trimEnd();
  return /^\s*```\w*\n/.test(end) && end.endsWith("\n```") ? end.slice(0, -3).replace(/```\w*/, "") : text;
}
