import { sep } from "node:path";
import { invocation } from "../../invocation.ts";

/** The flags that a redo needs again. Those that choose rows or answer the question are not among them. */
export interface RepeatedFlags {
  type?: string;
  set?: string[];
  carry?: string[];
  encoding?: string;
  sheet?: string;
  maxCredits?: number;
  baseUrl?: string;
  demo?: boolean;
}

const bare = /^[a-z_][\w./-]*$|^--[a-z-]+$/i;
/** Inside double quotes, these are text in sh, bash, zsh, fish, cmd and PowerShell alike. */
const quotable = /^[\p{L}\p{M}\p{N} _.,:=/@+#'-]+$/u;

/** The command that ran this batch, for `--redo` to follow. It gives nothing if a word of it cannot be written for every shell. */
export function commandLine(sheet: string, out: string, flags: RepeatedFlags): string | undefined {
  const { type, set = [], carry = [], encoding, maxCredits, baseUrl, demo } = flags;
  const pathOf = (path: string): string => path.replaceAll(sep, "/").replace(/^-/, "./-");
  const pairs = [
    ["--out", pathOf(out)],
    ["--type", type],
    ...set.map((setting) => ["--set", setting]),
    ...carry.map((column) => ["--carry", column]),
    ["--encoding", encoding],
    ["--sheet", flags.sheet],
    ["--max-credits", maxCredits?.toString()],
    ["--base-url", baseUrl],
  ];
  const words = [
    "batch",
    pathOf(sheet),
    ...pairs.flatMap(([flag = "", value]) => (value ? [flag, value] : [])),
  ];
  if (demo) words.push("--demo");
  if (!words.every((word) => quotable.test(word))) return undefined;
  return [invocation, ...words.map((word) => (bare.test(word) ? word : `"${word}"`))].join(" ");
}
