import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { isRecord } from "@inoue-ai/core/internal";

/** What a take's job made. It is written before the files are saved, and again after. */
export interface Saved {
  /** The take's key in the journal. */
  key: string;
  job: string;
  credits: number | undefined;
  /** The ids of the outputs. */
  outputs: string[];
  stem: string;
  /** Empty until all are whole. */
  files: string[];
  /** The files' sizes, by which one that the user has replaced can be told. */
  sizes?: number[];
  /** The input, with each reference by its name. */
  input?: Record<string, unknown>;
  /** Nothing could be saved, so a file that has this stem later is not the batch's. */
  isStemFree?: boolean;
}

type Line =
  | Saved
  /** These takes have been agreed to. Until they are `redone`, `--redo` goes on with them, and starts no others. */
  | { redo: string[] }
  | { redone: string[] }
  /** A row's new key, and the name that the journal has for it. */
  | { renamed: string; name: string }
  /** The digest of a page or a table that may be replaced. */
  | { digest: string };

/** `files.jsonl`: what a batch knows beyond its journal. Every release passes over a line that it cannot read. */
export class Records {
  /** By the take's key. With it, a row that is done costs a later run no request. */
  readonly saved = new Map<string, Saved>();
  readonly openRedos = new Set<string>();
  readonly namesByKey = new Map<string, string>();
  readonly digests = new Set<string>();

  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  read(): this {
    const text = existsSync(this.#path) ? readFileSync(this.#path, "utf8") : "";
    for (const line of text.split("\n").flatMap(parse)) this.#apply(line);
    return this;
  }

  /** Each record begins a line, in case a kill has cut the one before it short. */
  add(line: Line): void {
    // If a power cut lost the start of a redo, its rows would be paid for again.
    appendFileSync(this.#path, `\n${JSON.stringify(line)}`, { flush: "redo" in line });
    this.#apply(line);
  }

  #apply(line: Line): void {
    if ("redo" in line) for (const key of line.redo) this.openRedos.add(key);
    else if ("redone" in line) for (const key of line.redone) this.openRedos.delete(key);
    else if ("renamed" in line) this.namesByKey.set(line.renamed, line.name);
    else if ("digest" in line) this.digests.add(line.digest);
    else this.saved.set(line.key, line);
  }
}

/** A line that is damaged only means that a file is fetched again. */
function parse(text: string): Line[] {
  try {
    const line: unknown = JSON.parse(text);
    return isLine(line) ? [line] : [];
  } catch {
    return [];
  }
}

function isLine(line: unknown): line is Line {
  if (!isRecord(line)) return false;
  const areTexts = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((each) => typeof each === "string");
  if ("redo" in line || "redone" in line) return areTexts(line.redo ?? line.redone);
  if ("renamed" in line) return areTexts([line.renamed, line.name]);
  if ("digest" in line) return areTexts([line.digest]);
  const names = Array.isArray(line.files) ? [line.stem, ...line.files] : undefined;
  return (
    areTexts([line.key, line.job]) &&
    areTexts(line.outputs) &&
    line.outputs.length > 0 &&
    areTexts(names) &&
    names.every((name) => name === basename(name))
  );
}
