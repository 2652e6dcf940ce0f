import { createHash } from "node:crypto";

/** The first hex digits of a text's SHA-256. Keys and files that users keep are named by it, so it must never change. */
export function shortHash(text: string, digits: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, digits);
}
