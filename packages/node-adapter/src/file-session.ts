import { open, readFile, rm, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type SessionStore, type SessionTokens, UsageError } from "@inoue-ai/core";
import { codeOf } from "./error-code.ts";
import { lockFile } from "./file-lock.ts";
import { makeFolder } from "./make-folder.ts";
import { replaceFile, retryWhileInUse } from "./replace-file.ts";

const ownerOnly = { file: 0o600, folder: 0o700 };
const lockPollMs = 25;
/** Twice the default deadline of the refresh that the holder is making. */
const longestLockWaitMs = 60_000;

/**
 * Keeps a login in a file that only its owner can read, for the client's `sessionStore` option. Processes on one
 * machine take turns at refreshing it, so none logs another out. Give each Backend a file of its own.
 */
export function fileSession(path: string): SessionStore {
  if (typeof path !== "string" || !path) {
    throw new UsageError('the session\'s path must be a string, such as "session.json"');
  }
  const absolute = resolve(path);
  return {
    load: () => load(absolute),
    save: (tokens) =>
      tokens ? save(absolute, tokens) : retryWhileInUse(() => rm(absolute, { force: true })),
    async lock(work) {
      const unlock = await waitForLock(absolute);
      try {
        return await work();
      } finally {
        await unlock();
      }
    },
  };
}

/** A file that is missing or damaged is no login, and the next login replaces it. */
async function load(path: string): Promise<SessionTokens | undefined> {
  try {
    const saved: Partial<Record<string, unknown>> | null = JSON.parse(
      await retryWhileInUse(() => readFile(path, "utf8")),
    );
    const { access_token, refresh_token } = saved ?? {};
    const isPair = typeof access_token === "string" && typeof refresh_token === "string";
    return isPair ? { access_token, refresh_token } : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** The new file takes the old one's place whole, since a reader holds no lock. */
async function save(path: string, { access_token, refresh_token }: SessionTokens): Promise<void> {
  await makeFolder(dirname(path), ownerOnly.folder);
  await replaceFile(path, `${JSON.stringify({ access_token, refresh_token })}\n`, { mode: ownerOnly.file });
}

/** Each save makes a new file, so the lock is on an empty one beside it, which stays. */
async function waitForLock(path: string): Promise<() => Promise<unknown>> {
  const lockPath = `${path}.lock`;
  await makeFolder(dirname(path), ownerOnly.folder);
  await (await open(lockPath, "a", ownerOnly.file)).close();
  const giveUpAt = performance.now() + longestLockWaitMs;
  while (performance.now() < giveUpAt) {
    const unlock = await lockFile(await stat(lockPath, { bigint: true }));
    if (unlock) return unlock;
    await sleep(lockPollMs);
  }
  throw new UsageError(`another process has held the session ${path} for a minute: it may be suspended`);
}
