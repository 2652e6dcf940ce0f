import { appendFileSync, existsSync } from "node:fs";
import { readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, join, parse, resolve } from "node:path";
import type { Journal, JournalEntry } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { CommandError } from "../errors.ts";
import { stemOf, withHash } from "../saving/file-names.ts";

/** What a row's job made. It is written before the files are saved, and again after. */
export interface Saved {
  key: string;
  job: string;
  credits: number | undefined;
  /** The ids of the outputs. */
  outputs: string[];
  stem: string;
  /** Empty until all are whole. */
  files: string[];
}

/** The files in a batch's folder that are not outputs. */
export const names = {
  journal: "journal.jsonl",
  demoJournal: "demo-journal.jsonl",
  saved: "files.jsonl",
  page: "index.html",
  results: "results.csv",
};

/** A batch's folder. It keeps the journal open, and so locked, from the price to the last file. */
export class Folder {
  readonly path: string;
  /** By key. With it, a row that is done costs a later run no request. */
  readonly saved = new Map<string, Saved>();

  readonly #isDemo: boolean;
  /** In lower case and with no extension, since many systems ignore the one and the other is not yet known. */
  readonly #takenNames = new Set<string>();
  #file: Journal | undefined;
  #entries: JournalEntry[] = [];

  constructor(path: string, isDemo: boolean) {
    this.path = path;
    this.#isDemo = isDemo;
  }

  get hasOrders(): boolean {
    return this.#entries.length > 0;
  }

  /** The SDK opens and closes a journal for each call. This one stays open between them. */
  readonly journal: Journal = {
    open: () => [...this.#entries],
    append: async (entry) => {
      if (!this.#file) throw new Error("the folder has not been opened for writing");
      await this.#file.append(entry);
      this.#entries.push(entry);
    },
  };

  /** Reads what earlier runs have left. It makes nothing, so that a refusal leaves no folder behind. */
  async inspect(sheetPath: string): Promise<void> {
    const found = await stat(this.path).catch(() => undefined);
    if (found && !found.isDirectory())
      throw new CommandError(`--out must be a folder, and ${this.path} is a file.`);
    const [isBatch, isDemo] = [this.#has(names.journal), this.#has(names.demoJournal)];
    if (Object.values(names).some((name) => resolve(this.path, name) === resolve(sheetPath))) {
      throw new CommandError(
        `The batch would write over its own sheet, ${sheetPath}. Rename that, or choose another --out.`,
      );
    }
    if (isBatch && this.#isDemo)
      throw new CommandError(`${this.path} holds a real batch. Give the demo another --out.`);
    if (!isBatch && !isDemo && this.#has(names.saved)) {
      throw new CommandError(
        `${this.path} has lost its ${names.journal}, so every row would be paid for again. Put it back, or choose another --out.`,
      );
    }
    const other = !isBatch && !isDemo && [names.page, names.results].find((name) => this.#has(name));
    if (other)
      throw new CommandError(`${this.path} has a file ${other} that is not a batch's. Choose another --out.`);
    if (!isBatch) return;
    await this.#openJournal();
    for (const saved of await this.#readSaved()) this.saved.set(saved.key, saved);
  }

  /** Makes the folder ready to be written to. */
  async begin(): Promise<void> {
    if (!this.#file) {
      if (this.#has(names.demoJournal)) await this.#removeDemo();
      await this.#openJournal();
      if (this.hasOrders)
        throw new CommandError(`Another run has used ${this.path} meanwhile. Run this again.`);
    }
    for (const name of await readdir(this.path)) this.#takenNames.add(parse(name).name.toLowerCase());
    for (const { stem, outputs } of this.saved.values()) this.#take(stem, outputs.length);
  }

  /** Whether each of a job's files is still there. */
  holds({ files }: Saved): boolean {
    return files.length > 0 && files.every((name) => this.#has(name));
  }

  /** The stem for a row's files: its key, unless that would write over another row's file, or one of the user's. */
  stemFor(key: string, count: number): string {
    const earlier = this.saved.get(key);
    if (earlier?.outputs.length === count) return earlier.stem;
    let stem = stemOf(key);
    while (namesOf(stem, count).some((name) => this.#takenNames.has(name)))
      stem = withHash(stemOf(key), stem + key);
    this.#take(stem, count);
    return stem;
  }

  /** Each record begins a line, in case a kill has cut the one before it short. */
  record(saved: Saved): void {
    this.saved.set(saved.key, saved);
    appendFileSync(join(this.path, names.saved), `\n${JSON.stringify(saved)}`);
  }

  /** Replaces a file whole. */
  async write(name: string, parts: Iterable<string>): Promise<void> {
    const partial = join(this.path, `.${name}.part`);
    try {
      await writeFile(partial, [...parts].join(""));
      await rename(partial, join(this.path, name));
    } finally {
      await rm(partial, { force: true });
    }
  }

  async close(): Promise<void> {
    await this.#file?.close?.();
  }

  #has(name: string): boolean {
    return existsSync(join(this.path, name));
  }

  #take(stem: string, count: number): void {
    for (const name of namesOf(stem, count)) this.#takenNames.add(name);
  }

  async #openJournal(): Promise<void> {
    const file = fileJournal(join(this.path, this.#isDemo ? names.demoJournal : names.journal));
    for await (const entry of await file.open()) this.#entries.push(entry);
    this.#file = file;
  }

  /** A line that is damaged only means that a file is fetched again. */
  async #readSaved(): Promise<Saved[]> {
    const text = this.#has(names.saved) ? await readFile(join(this.path, names.saved), "utf8") : "";
    return text.split("\n").flatMap((line) => {
      try {
        const saved: Saved = JSON.parse(line);
        const isWhole =
          saved.outputs.length > 0 && [saved.stem, ...saved.files].every((name) => name === basename(name));
        return isWhole ? [saved] : [];
      } catch {
        return [];
      }
    });
  }

  /** The demo's Backend is gone, and its stand-ins must not pass for real pictures. */
  async #removeDemo(): Promise<void> {
    const files = (await this.#readSaved()).flatMap((saved) => saved.files);
    for (const name of [...files, names.page, names.results, names.saved, names.demoJournal]) {
      await rm(join(this.path, name), { force: true });
    }
  }
}

/** As `saveOutputs` numbers them. */
function namesOf(stem: string, count: number): string[] {
  const name = stem.toLowerCase();
  return count === 1 ? [name] : Array.from({ length: count }, (_, at) => `${name}-${at + 1}`);
}
