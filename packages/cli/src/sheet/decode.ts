import { isUtf8 } from "node:buffer";
import { CommandError } from "../errors.ts";
import { quoted } from "../terminal/text.ts";

const byteOrderMarks = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** A file's text, with `\n` for every kind of line end. `given` is the user's `--encoding`. */
export async function decode(
  bytes: Buffer,
  given: string | undefined,
): Promise<{ text: string; notes: string[] }> {
  const start = bytes.toString("hex", 0, 4);
  const marked = byteOrderMarks.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? given ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  if (!known && bytes.includes(0)) throw new CommandError("The file is not text, CSV, xlsx or JSON Lines.");
  if (given && !marked && !/^utf/i.test(given) && isUtf8(bytes) && /\P{ASCII}/u.test(bytes.toString())) {
    throw new CommandError(`The file is in UTF-8, and --encoding ${given} would garble it. Leave that out.`);
  }
  const { encoding, rival } = known
    ? { encoding: known, rival: undefined }
    : (await import("./code-pages.ts")).tellCodePage(bytes);
  const text = (await decodeAs(bytes, encoding)).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

  const damaged = lineWith(text, /[\ufffd\0]/);
  if (damaged) {
    throw new CommandError(
      `Line ${damaged.number} has a NUL, or bytes that are not ${encoding}: ${quoted(damaged.text)}. Type it again, or name the file's encoding with --encoding.`,
    );
  }
  // A code page that the user has named is as likely to be wrong as one that was guessed.
  const sample = !/^utf/i.test(encoding) && lineWith(text, /\P{ASCII}/u);
  if (!sample) return { text, notes: [] };
  const notes = [
    `The file was read as ${encoding}, so line ${sample.number} has ${quoted(sample.text)}. If that is wrong, give ${given ? "another " : ""}--encoding.`,
    ...(rival ? [rival] : []),
  ];
  return { text, notes };
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === "utf-8") return bytes.toString();
  // Node's own TextDecoder lacks some of these, and on Node 20 it takes windows-1252 for Latin-1.
  const { default: iconv } = await import("iconv-lite");
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  throw new CommandError(
    `--encoding ${encoding} is not known. Examples are windows-1252, gbk and shift_jis.`,
  );
}

/** In UTF-16, each ASCII character has a NUL, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4096);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) < start.length / 4 || Math.min(even, odd) * 10 >= Math.max(even, odd))
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The first line that matches, from a little before the match. */
function lineWith(text: string, pattern: RegExp): { number: number; text: string } | undefined {
  const at = text.search(pattern);
  if (at < 0) return undefined;
  const before = text.slice(0, at).split("\n");
  const [after = ""] = text.slice(at, at + 30).split("\n");
  return { number: before.length, text: (before.at(-1) ?? "").slice(-25) + after };
}
