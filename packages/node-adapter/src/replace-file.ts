import { rename, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "./error-code.ts";
import { withPartialFile } from "./partial-file.ts";

/** What Windows answers, also through a network share, while another program has the file open. */
const inUseCodes = ["EPERM", "EACCES", "EBUSY"];
/** About two seconds in all. That outlasts a virus scanner or a sync client, but not a person with Excel. */
const pausesMs = [10, 20, 40, 80, 150, 200, 250, 250, 250, 250, 250, 250];

/** Runs a file operation, and tries it again briefly if another program has the file open. */
export async function retryWhileInUse<Result>(operation: () => Promise<Result>): Promise<Result> {
  for (const pauseMs of pausesMs) {
    try {
      return await operation();
    } catch (error) {
      if (!inUseCodes.includes(codeOf(error))) throw error;
      await sleep(pauseMs);
    }
  }
  return operation();
}

/** Gives a finished file its name, in place of any file that has it. */
export function moveIntoPlace(partial: string, path: string): Promise<void> {
  return retryWhileInUse(() => rename(partial, path));
}

/** Writes a file whole, and makes its folder. A reader, or a kill, finds either the old content or the new. */
export function replaceFile(
  path: string,
  data: string | Uint8Array,
  options: { mode?: number } = {},
): Promise<void> {
  return withPartialFile(
    path,
    async (partial) => {
      await writeFile(partial, data, { flush: true });
      await moveIntoPlace(partial, path);
    },
    options.mode,
  );
}
