import { type FileHandle, mkdir, open } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { type Journal, type JournalEntry, UsageError } from "@inoue-ai/core";
import { lockFile } from "./file-lock.ts";
import { readJournal } from "./journal-lines.ts";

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
  /** After one write has failed, so do all that follow: it may have left half a line. */
  #lastWrite: Promise<void> = Promise.resolve();

  private constructor(path: string, handle: FileHandle, unlock: () => Promise<unknown>, size: number) {
    this.#path = path;
    this.#handle = handle;
    this.#unlock = unlock;
    this.#size = size;
  }

  static async open(path: string): Promise<{ file: JournalFile; entries: JournalEntry[] }> {
    await mkdir(dirname(path), { recursive: true });
    // Windows cannot shorten a file that is open for appending, so it is made first.
    await (await open(path, "a")).close();
    const handle = await open(path, "r+");
    let unlock: (() => Promise<unknown>) | undefined;
    try {
      unlock = await lockFile(await handle.stat({ bigint: true }));
      if (!unlock)
        throw new UsageError(
          `the journal ${path} is in use by another process, or by another fileJournal in this one`,
        );
      const { entries, keptBytes, mending } = readJournal(await handle.readFile(), path);
      const file = new JournalFile(path, handle, unlock, keptBytes);
      await handle.truncate(keptBytes);
      if (mending) await Promise.all([file.append(mending), syncFolder(dirname(path))]);
      return { file, entries };
    } catch (error) {
      await Promise.all([unlock?.(), handle.close()]);
      throw error;
    }
  }

  append(text: string): Promise<void> {
    if (!this.#waiting) this.#lastWrite = this.#lastWrite.then(() => this.#write());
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
    // The lock does not reach into another container, or to another machine.
    const { size, nlink } = await this.#handle.stat();
    if (size !== this.#size || nlink === 0) {
      throw new UsageError(`the journal ${this.#path} was changed or removed while it was in use`);
    }
    for (let at = 0; at < bytes.length; ) {
      at += (await this.#handle.write(bytes, at, bytes.length - at, size + at)).bytesWritten;
    }
    this.#size += bytes.length;
    await this.#handle.datasync();
  }
}

/** Makes a new file's name outlast a power cut. Not every system can. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
