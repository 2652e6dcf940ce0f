import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { foldName } from "../saving/same-name.ts";
import { cleanText } from "../sheet/sheet.ts";

/** Finds the files that a person names, in the spelling that they have on the disk. */
export class FileFinder {
  readonly #folder: string;
  readonly #found = new Map<string, string[]>();
  /** Each folder's names by their folded form. A folder is read once, however many rows look into it. */
  readonly #listings = new Map<string, Map<string, string[]>>();

  /** A name counts from `folder`. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The file of exactly that name, or else all whose names would pass for it. */
  find(text: string): string[] {
    const paths = this.#found.get(text) ?? this.#search(text);
    this.#found.set(text, paths);
    return paths;
  }

  #search(text: string): string[] {
    // Windows copies a path with quotes and backslashes.
    const spellings = new Set([
      text,
      text.normalize("NFD"),
      text.replace(/^"|"$/g, "").replaceAll("\\", "/"),
    ]);
    const paths = [...spellings].map((name) => resolve(this.#folder, name));
    const exact = paths.find(isFile);
    return exact ? [exact] : [...new Set(paths.flatMap((path) => this.#alike(path)))].filter(isFile);
  }

  #alike(path: string): string[] {
    const parent = dirname(path);
    if (parent === path) return [];
    const folders = this.#listingOf(parent).size > 0 ? [parent] : this.#alike(parent);
    const name = keyOf(basename(path));
    return folders.flatMap((folder) =>
      (this.#listingOf(folder).get(name) ?? []).map((each) => join(folder, each)),
    );
  }

  #listingOf(folder: string): Map<string, string[]> {
    const known = this.#listings.get(folder);
    if (known) return known;
    const listing = new Map<string, string[]>();
    for (const name of namesIn(folder)) listing.set(keyOf(name), [...(listing.get(keyOf(name)) ?? []), name]);
    this.#listings.set(folder, listing);
    return listing;
  }
}

/** A cell's text has been cleaned, so a name on the disk is cleaned too. */
const keyOf = (name: string): string => foldName(cleanText(name));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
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
