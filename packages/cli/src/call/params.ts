import { readFile } from "node:fs/promises";
import { CommandError } from "../errors.ts";
import { suggestion } from "../input/field-names.ts";
import { decode } from "../sheet/decode.ts";
import { isObject } from "../sheet/json-lines.ts";
import { readStandardInput } from "../terminal/standard-input.ts";

/** The params in `--data`: JSON, `@file`, or `-` for standard input. */
export async function readParams(data: string, signal: AbortSignal): Promise<Record<string, unknown>> {
  const bytes =
    data === "-" ? await readStandardInput(signal) : data.startsWith("@") && (await readFile(data.slice(1)));
  const params = parse(bytes ? (await decode(bytes, "utf-8")).text : data);
  if (!bytes && Object.keys(params).some((field) => /password/i.test(field) && params[field])) {
    throw new CommandError(
      "A password is never an argument, because other users can see those. Use --data @file, or --data - for standard input.",
    );
  }
  return params;
}

/** The Backend ignores a filter that it does not know, and would answer as if none had been given. */
export function checkFields(name: string, params: object, fields: string[] | undefined): void {
  if (!fields) throw new CommandError(`${name} takes no --data.`);
  const stranger = Object.keys(params).find((field) => !fields.includes(field));
  if (stranger === undefined || fields.length === 0) return;
  throw new CommandError(
    `${name} has no field ${stranger}.${suggestion(stranger, fields)} It has ${fields.join(", ")}.`,
  );
}

function parse(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {
    // The parser's message quotes the text, which may hold a secret.
  }
  throw new CommandError(
    `--data must be a JSON object, such as '{"status": "failed"}', or @file, or - for standard input.`,
  );
}
