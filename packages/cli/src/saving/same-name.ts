import { realpathSync, statSync } from "node:fs";

/**
 * A form in which two names are equal if some file system takes them for one. Windows and macOS ignore letter case,
 * macOS ignores how an accent is encoded, and Windows drops dots and spaces at the end. It is the same on every system,
 * since a folder may be copied to another. Spaces of every width are equal too, since nobody can tell them apart.
 */
export function foldName(name: string): string {
  // Upper case comes last, since it has one sigma where lower case has two.
  const caseless = name.normalize("NFD").toLowerCase().toUpperCase();
  return caseless
    .normalize("NFD")
    .replace(/\p{Zs}+/gu, " ")
    .replace(/(?<=[^. ])[. ]+$/, "");
}

/** Whether two paths lead to one file that exists. The file system answers, so letter case and links count as they do there. */
export function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    // Some network drives give every file the number 0.
    if (first.ino === 0n) return realpathSync.native(one) === realpathSync.native(other);
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
