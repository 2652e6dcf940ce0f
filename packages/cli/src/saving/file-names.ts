import { shortHash } from "../short-hash.ts";

/** Names that Windows keeps for devices, with any extension. */
const deviceName = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** At four bytes each, these leave room under the usual limit of 255. */
const longestStem = 50;

/** The first words of a prompt, for a key or a file's name. */
export function slugOf(prompt: string): string {
  const words =
    prompt
      .slice(0, 200)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, 30).join("").replace(/-$/, "");
}

/** A file's name for any text, without its extension. It stays in its folder, and is valid on every system. */
export function stemOf(text: string): string {
  const safe = text
    .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "_")
    .replace(/\.{2,}/g, "_")
    .replace(/^[.-]|\.$/g, "_");
  const letters = [...safe];
  if (letters.length > longestStem) return withHash(letters.slice(0, longestStem).join(""), text);
  return deviceName.test(safe) ? `_${safe}` : safe;
}

/** Sets a stem apart from another text's that came out the same. */
export function withHash(stem: string, text: string): string {
  return `${stem}_${shortHash(text, 8)}`;
}

/** Why Windows cannot use a name, if it cannot. Node would make some such files, which no other program then opens. */
export function windowsFaultOf(name: string): string | undefined {
  const [forbidden] = /[<>:"|?*\p{Cc}]/u.exec(name) ?? [];
  if (forbidden) return `Windows allows no ${JSON.stringify(forbidden)} in a name such as ${name}`;
  if (/[. ]$/.test(name)) return `Windows allows no dot or space at the end of a name such as "${name}"`;
  return deviceName.test(name) ? `Windows keeps the name ${name} for a device` : undefined;
}
