import { createHash } from "node:crypto";
import { createReadStream, openAsBlob } from "node:fs";
import { basename, resolve } from "node:path";
import { fileExtensionOf } from "@inoue-ai/core";
import { sentenceOf } from "../errors.ts";
import { quoted } from "../terminal/text.ts";
import { FileFinder } from "./find-file.ts";
import { CellError, listOf } from "./values.ts";

/** One item of a reference cell. A file is known by its bytes, so that it can be moved or renamed. */
export type Reference =
  | { kind: "asset"; id: string }
  | { kind: "row"; id: string }
  | { kind: "file"; id: string; file: File; path: string };

const assetId = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const mediaName = /\.(png|jpe?g|gif|webp|avif|hei[cf]|bmp|tiff?|mp4|m4v|mov|webm|mkv|avi|mpe?g)$/i;

/** Whether a field takes the ids of assets. */
export function takesAssets(field: string): boolean {
  return /asset_ids?$/.test(field);
}

/** Reads reference cells. A file that many rows name is opened once, and so uploaded once. */
export class ReferenceReader {
  readonly #folder: string;
  readonly #finder: FileFinder;
  readonly #files = new Map<string, Promise<Reference>>();

  /** A file's name counts from `folder`. */
  constructor(folder: string) {
    this.#folder = folder;
    this.#finder = new FileFinder(folder);
  }

  async read(text: string): Promise<Reference[]> {
    const references: Reference[] = [];
    // A file's own name may hold a separator.
    for (const item of listOf(text, /\n/)) {
      const parts = this.#finder.find(item).length > 0 ? [item] : listOf(item, /[;,|]/);
      for (const part of parts) references.push(await this.#readOne(part));
    }
    return references;
  }

  async #readOne(text: string): Promise<Reference> {
    if (assetId.test(text)) return { kind: "asset", id: text.toLowerCase() };
    const [path, other] = this.#finder.find(text);
    if (other) {
      throw new CellError(
        `${quoted(text)} could be ${path} or ${other}. Rename one, or give its exact name.`,
      );
    }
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
  if (!fileExtensionOf(undefined, start)) {
    if (!mediaName.test(name)) throw new CellError(`The file ${quoted(name)} is not a picture or a video.`);
    if (isText(start)) {
      const hint = start.includes("git-lfs") ? " It is a Git LFS pointer: run `git lfs pull`." : "";
      throw new CellError(`The file ${quoted(name)} holds text, and not a picture or a video.${hint}`);
    }
  }
  return { kind: "file", id: hash.digest("hex"), file: new File([await openAsBlob(path)], name), path };
}

/** Every format of picture or video has control bytes in its header. Text has none, unless it is UTF-16. */
function isText(start: Buffer): boolean {
  const head = start.toString("latin1", 0, 1024);
  return /^(\xff\xfe|\xfe\xff)/.test(head) || !/[^\t\n\f\r -\xff]/.test(head);
}
