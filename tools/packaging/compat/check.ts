import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Declarations, saveDeclarations, savedDeclarations } from "./declarations.ts";
import { findBreaks } from "./find-breaks.ts";

const releaseFile = "last-release.json.gz";
const exceptionsFile = "exceptions.json";

/** Gives what is wrong with `today`, beside the last release and the exceptions that `folder` keeps. */
export function check(folder: string, today: Declarations): string[] {
  const breaks = findBreaks(savedDeclarations(join(folder, releaseFile)), today);
  const reasons: Record<string, unknown> = JSON.parse(readFileSync(join(folder, exceptionsFile), "utf8"));
  const problems = breaks.filter((line) => !Object.hasOwn(reasons, line));
  for (const [line, reason] of Object.entries(reasons)) {
    if (!breaks.includes(line)) problems.push(`This exception is no longer needed: ${line}`);
    else if (typeof reason !== "string" || !reason.trim())
      problems.push(`This exception has no reason: ${line}`);
  }
  return problems;
}

/** Makes `today` the last release, and empties the exceptions. It changes nothing if it gives a problem. */
export function record(folder: string, today: Declarations): string[] {
  const problems = check(folder, today);
  // Peer ranges can tell two releases apart only by their versions.
  if (today.version === savedDeclarations(join(folder, releaseFile)).version) {
    problems.push(
      `The last release is ${today.version} too: raise the version with \`pnpm release:version\`.`,
    );
  }
  if (problems.length > 0) return problems;
  saveDeclarations(join(folder, releaseFile), today);
  writeFileSync(join(folder, exceptionsFile), "{}\n");
  return [];
}
