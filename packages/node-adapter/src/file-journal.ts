import { type FileHandle, open, stat, truncate } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { type Journal, type JournalEntry, UsageError } from "@inoue-ai/core";
import { lockFile } from "./file-lock.ts";
import { readJournal } from "./journal-lines.ts";
import { makeFolder } from "./make-folder.ts";

/**
 * A journal for `generate` and `generateAll`, in an append-only file. It survives a kill at any byte, and refuses
 * a second live writer. Calls that run side by side in one process must share the returned object.
 */
export function fileJournal(path: string): Journal {
  if (typeof path !== "string" || !path)
    throw new UsageError('the journal\'s path must be a string, such as "batch.jsonl"');
  const absolute = resolve(path);
  let file: JournalFile | undefined;
  return {
    async open() {
      const opened = await JournalFile.open(absolute);
      file = opened.file;
      return opened.entries;
    },
    async append(entry) {
      if (!file) throw new UsageError(`the journal ${path} is not open`);
      await file.append(`${JSON.stringify(entry)}\n`);
    },
    async close() {
      const closing = file?.close();
      file = undefined;
      await closing;
    },
  };
}

class JournalFile {
  readonly #path: string;
  readonly #handle: FileHandle;
  readonly #unlock: () => Promise<unknown>;
  #size: number;
  /** The lines that wait for the write before them. They go to the disk together. */
  #waiting = "";
  #lastWrite: Promise<void> = Promise.resolve();
  /** What a write that failed has left at the end of the file. */
  #strayBytes = 0;

  private constructor(path: string, handle: FileHandle, unlock: () => Promise<unknown>, size: number) {
    this.#path = path;
    this.#handle = handle;
    this.#unlock = unlock;
    this.#size = size;
  }

  static async open(path: string): Promise<{ file: JournalFile; entries: JournalEntry[] }> {
    await makeFolder(dirname(path));
    // For appending, so that two writers can never write over one another.
    const handle = await open(path, "a+");
    let unlock: (() => Promise<unknown>) | undefined;
    try {
      unlock = await lockFile(await handle.stat({ bigint: true }));
      if (!unlock)
        throw new UsageError(
          `the journal ${path} is in use by another process, or by another fileJournal in this one`,
        );
      const bytes = await handle.readFile();
      const { entries, keptBytes, mending } = readJournal(bytes, path);
      const file = new JournalFile(path, handle, unlock, keptBytes);
      file.#strayBytes = bytes.length - keptBytes;
      if (mending || file.#strayBytes) await Promise.all([file.append(mending), syncFolder(dirname(path))]);
      return { file, entries };
    } catch (error) {
      await Promise.all([unlock?.(), handle.close()]);
      throw error;
    }
  }

  append(text: string): Promise<void> {
    if (!this.#waiting) this.#lastWrite = this.#lastWrite.catch(() => {}).then(() => this.#write());
    this.#waiting += text;
    return this.#lastWrite;
  }

  async close(): Promise<void> {
    await this.#lastWrite.catch(() => {});
    await this.#handle.close();
    await this.#unlock();
  }

  async #write(): Promise<void> {
    const bytes = Buffer.from(this.#waiting);
    this.#waiting = "";
    await this.#ensureUnchanged();
    // By its path, since Windows cannot shorten a file through a handle that appends.
    if (this.#strayBytes > 0) await truncate(this.#path, this.#size);
    this.#strayBytes = 0;
    while (this.#strayBytes < bytes.length) {
      this.#strayBytes += (await this.#handle.write(bytes, this.#strayBytes)).bytesWritten;
    }
    await this.#handle.datasync();
    this.#size += bytes.length;
    this.#strayBytes = 0;
    // Two writers can both pass the first check. Then at most one passes this.
    await this.#ensureUnchanged();
  }

  /** The lock does not reach into another container, or to another machine, or stop an editor. */
  async #ensureUnchanged(): Promise<void> {
    const [ours, named] = await Promise.all([this.#handle.stat(), stat(this.#path).catch(() => undefined)]);
    if (ours.size !== this.#size + this.#strayBytes || named?.ino !== ours.ino) {
      throw new UsageError(`the journal ${this.#path} was changed or removed while it was in use`);
    }
  }
}

/** Makes a new file's name outlast a power cut. Not every system can. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
