import { constants, existsSync, statSync } from "node:fs";
import { copyFile, readdir, readFile, rm, stat } from "node:fs/promises";
import { join, parse } from "node:path";
import type { Journal, JournalEntry } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { CommandError } from "../errors.ts";
import { stemOf, withHash } from "../saving/file-names.ts";
import { replaceFile } from "../saving/replace-file.ts";
import { foldName, isSameFile } from "../saving/same-name.ts";
import { shortHash } from "../short-hash.ts";
import { note } from "../terminal/notes.ts";
import { counted, listed } from "../terminal/text.ts";
import { Records, type Saved } from "./records.ts";
import { Takes } from "./takes.ts";

/** The files in a batch's folder that are not outputs. */
export const names = {
  journal: "journal.jsonl",
  demoJournal: "demo-journal.jsonl",
  saved: "files.jsonl",
  page: "index.html",
  results: "results.csv",
};

const digestOf = (text: string): string => shortHash(text, 16);
const isEarlierPage = (text: string): boolean =>
  text.includes(`<a href="${names.results}">`) && !text.includes("<script");

/** A batch's folder. It keeps the journal open, and so locked, from the price to the last file. */
export class Folder {
  readonly path: string;
  readonly records: Records;

  readonly #isDemo: boolean;
  readonly #isUneditedTable: (text: string) => boolean;
  /** Folded, and with no extension, since an output's is not yet known. */
  readonly #takenNames = new Set<string>();
  #file: Journal | undefined;
  #entries: JournalEntry[] = [];

  /** `isUneditedTable` judges a `results.csv` that an earlier release may have written, since that kept no digest. */
  constructor(path: string, isDemo: boolean, isUneditedTable: (text: string) => boolean) {
    this.path = path;
    this.records = new Records(join(path, names.saved));
    this.#isDemo = isDemo;
    this.#isUneditedTable = isUneditedTable;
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

  /** What the journal holds now. */
  takes(): Takes {
    return new Takes(this.#entries);
  }

  /** Reads what earlier runs have left. It makes nothing, so that a refusal leaves no folder behind. */
  async inspect(sheetPath: string): Promise<void> {
    const found = await stat(this.path).catch(() => undefined);
    if (found && !found.isDirectory())
      throw new CommandError(`--out must be a folder, and ${this.path} is a file.`);
    const [isBatch, isDemo] = [this.has(names.journal), this.has(names.demoJournal)];
    if (Object.values(names).some((name) => isSameFile(join(this.path, name), sheetPath))) {
      throw new CommandError(
        `The batch would write over its own sheet, ${sheetPath}. Save that under another name, or choose another --out.`,
      );
    }
    if (isBatch && this.#isDemo)
      throw new CommandError(`${this.path} holds a real batch. Give the demo another --out.`);
    if (!isBatch && !isDemo && this.has(names.saved)) {
      throw new CommandError(
        `${this.path} has lost its ${names.journal}, so every row would be paid for again. Put it back, or choose another --out.`,
      );
    }
    const other = !isBatch && !isDemo && [names.page, names.results].find((name) => this.has(name));
    if (other)
      throw new CommandError(`${this.path} has a file ${other} that is not a batch's. Choose another --out.`);
    if (!isBatch) return;
    await this.#openJournal();
    this.records.read();
    this.#refuseOlderJournal();
  }

  /** Makes the folder ready to be written to. */
  async begin(): Promise<void> {
    if (!this.#file) {
      if (this.has(names.demoJournal)) await this.#removeDemo();
      await this.#openJournal();
      if (this.#entries.length > 0)
        throw new CommandError(`Another run has used ${this.path} meanwhile. Run this again.`);
    }
    for (const name of await readdir(this.path)) this.#takenNames.add(foldName(parse(name).name));
    for (const { stem, outputs, isStemFree } of this.records.saved.values())
      if (!isStemFree) this.#take(stem, outputs.length);
  }

  has(name: string): boolean {
    return existsSync(join(this.path, name));
  }

  /** Whether each of a job's files is still there. */
  holds({ files }: Saved): boolean {
    return files.length > 0 && files.every((name) => this.has(name));
  }

  sizeOf(name: string): number {
    return statSync(join(this.path, name), { throwIfNoEntry: false })?.size ?? 0;
  }

  /** A stem for new files: `text`, unless that would write over another row's file, or one of the user's. */
  freeStem(text: string, count: number): string {
    let stem = stemOf(text);
    while (namesOf(stem, count).some((name) => this.#takenNames.has(name)))
      stem = withHash(stemOf(text), stem + text);
    this.#take(stem, count);
    return stem;
  }

  /** Replaces the page or the table. One that the user has edited is kept under another name first. */
  async write(name: string, text: string): Promise<void> {
    await this.#keepIfEdited(name, this.records);
    const digest = digestOf(text);
    if (!this.records.digests.has(digest)) this.records.add({ digest });
    await replaceFile(join(this.path, name), text);
  }

  async close(): Promise<void> {
    await this.#file?.close?.();
  }

  #take(stem: string, count: number): void {
    for (const name of namesOf(stem, count)) this.#takenNames.add(name);
  }

  async #openJournal(): Promise<void> {
    const file = fileJournal(join(this.path, this.#isDemo ? names.demoJournal : names.journal));
    for await (const entry of await file.open()) this.#entries.push(entry);
    this.#file = file;
  }

  /** A sync conflict, or a backup, can put an older journal beside newer files. */
  #refuseOlderJournal(): void {
    const takes = this.takes();
    const missing = [...this.records.saved.values()].filter(
      ({ key, job }) => !takes.jobs.has(job) && !takes.isInDoubt(key),
    );
    if (missing.length === 0) return;
    throw new CommandError(
      `The ${names.journal} in ${this.path} is older than its files: it lacks ${counted(missing.length, "paid job")} (${listed(missing, ({ key }) => key.trim(), 3)}), which would be paid for again. Put the newer journal back, which a sync program may have kept as a conflicted copy, or choose another --out.`,
    );
  }

  async #keepIfEdited(name: string, records: Records): Promise<void> {
    const path = join(this.path, name);
    if (!this.has(name)) return;
    const text = await readFile(path, "utf8");
    const digest = digestOf(text);
    if (records.digests.has(digest)) return;
    // Earlier releases kept no digests.
    const isEarlierRelease = name === names.page ? isEarlierPage(text) : this.#isUneditedTable(text);
    if (isEarlierRelease) return;
    const { name: stem, ext } = parse(name);
    let copy = `${stem}-edited${ext}`;
    for (let count = 2; this.has(copy); count++) copy = `${stem}-edited-${count}${ext}`;
    await copyFile(path, join(this.path, copy), constants.COPYFILE_EXCL);
    // With no digest, a table that only differs from today's sheet cannot be told from one that was edited.
    const isSure = records.digests.size > 1;
    records.add({ digest });
    note(`${path} ${isSure ? "has" : "may have"} been edited, so it is kept as ${copy}.`);
  }

  /** The demo's Backend is gone, and its stand-ins must not pass for real pictures. */
  async #removeDemo(): Promise<void> {
    const records = new Records(join(this.path, names.saved)).read();
    for (const name of [names.results, names.page]) await this.#keepIfEdited(name, records);
    const standIns = [...records.saved.values()].flatMap(({ files, sizes }) =>
      files.filter((name, at) => !sizes || sizes[at] === this.sizeOf(name)),
    );
    for (const name of [...standIns, names.page, names.results, names.saved, names.demoJournal]) {
      await rm(join(this.path, name), { force: true });
    }
  }
}

/** The stems of a job's files, as `saveOutputs` numbers them. */
export function stemsOf(stem: string, count: number): string[] {
  return count === 1 ? [stem] : Array.from({ length: count }, (_, at) => `${stem}-${at + 1}`);
}

function namesOf(stem: string, count: number): string[] {
  return stemsOf(stem, count).map(foldName);
}
