import { createHash } from "node:crypto";
import { createReadStream, openAsBlob, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileExtensionOf } from "@inoue-ai/core";
import { sentenceOf } from "../errors.ts";
import { quoted } from "../terminal/text.ts";
import { CellError, listOf } from "./values.ts";

/** One item of a reference cell. A file is known by its bytes, so that it can be moved or renamed. */
export type Reference =
  { kind: "asset"; id: string } | { kind: "row"; id: string } | { kind: "file"; id: string; file: File };

const assetId = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const mediaName = /\.(png|jpe?g|gif|webp|avif|hei[cf]|bmp|tiff?|mp4|m4v|mov|webm|mkv|avi|mpe?g)$/i;

/** Whether a field takes the ids of assets. */
export function takesAssets(field: string): boolean {
  return /asset_ids?$/.test(field);
}

/** Reads reference cells. A file that many rows name is opened once, and so uploaded once. */
export class ReferenceReader {
  readonly #folder: string;
  readonly #files = new Map<string, Promise<Reference>>();

  /** A file's name counts from `folder`. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  async read(text: string): Promise<Reference[]> {
    const references: Reference[] = [];
    // A file's own name may hold a separator.
    for (const item of listOf(text, /\n/)) {
      const parts = this.#find(item) ? [item] : listOf(item, /[;,|]/);
      for (const part of parts) references.push(await this.#readOne(part));
    }
    return references;
  }

  async #readOne(text: string): Promise<Reference> {
    if (assetId.test(text)) return { kind: "asset", id: text.toLowerCase() };
    const path = this.#find(text);
    if (path) {
      if (!this.#files.has(path)) this.#files.set(path, openFile(path));
      return this.#files.get(path) as Promise<Reference>;
    }
    if (text.startsWith("@")) return { kind: "row", id: text.slice(1).trim() };
    if (/^https?:/i.test(text)) {
      throw new CellError(
        "A web address belongs in reference_image_urls or image_urls. This takes a file, an asset's id or @key.",
      );
    }
    throw new CellError(`There is no file ${quoted(text)} in ${resolve(this.#folder)}.`);
  }

  /** Windows copies a path with quotes and backslashes, and macOS keeps a name's accents as separate characters. */
  #find(text: string): string | undefined {
    const spellings = new Set([
      text,
      text.normalize("NFD"),
      text.replace(/^"|"$/g, "").replaceAll("\\", "/"),
    ]);
    return [...spellings]
      .map((name) => resolve(this.#folder, name))
      .find((path) => this.#files.has(path) || isFile(path));
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // Such as a text that is too long to be a name.
    return false;
  }
}

async function openFile(path: string): Promise<Reference> {
  const hash = createHash("sha256");
  let start: Buffer | undefined;
  try {
    for await (const chunk of createReadStream(path)) {
      start ??= chunk;
      hash.update(chunk);
    }
  } catch (error) {
    throw new CellError(sentenceOf(error));
  }
  const name = basename(path);
  if (!start) throw new CellError(`The file ${quoted(name)} is empty.`);
  if (!mediaName.test(name) && !fileExtensionOf(undefined, start)) {
    throw new CellError(`The file ${quoted(name)} is not a picture or a video.`);
  }
  return { kind: "file", id: hash.digest("hex"), file: new File([await openAsBlob(path)], name) };
}
