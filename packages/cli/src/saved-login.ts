import { readFile, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { replaceFile, retryWhileInUse } from "@inoue-ai/node-adapter/internal";
import { shortHash } from "./short-hash.ts";

function configFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const usual = (process.platform === "win32" && APPDATA) || join(homedir(), ".config");
  return join(XDG_CONFIG_HOME || usual, "inoue");
}

const addressPath = (): string => join(configFolder(), "address");

/** Each address has a file of its own, so that no Backend is ever sent another's tokens. */
export function sessionPath(baseUrl: string): string {
  return join(configFolder(), `session-${shortHash(baseUrl, 16)}.json`);
}

/** The address of the last login, unless that has been logged out. */
export async function savedAddress(): Promise<string | undefined> {
  return (await readFile(addressPath(), "utf8").catch(() => "")).trim() || undefined;
}

/** Makes this the address of commands that name none. */
export async function saveAddress(baseUrl: string): Promise<void> {
  await replaceFile(addressPath(), `${baseUrl}\n`, { mode: 0o600 });
}

/** Undoes {@link saveAddress}, unless another address has been saved since. */
export async function forgetAddress(baseUrl: string): Promise<void> {
  if ((await savedAddress()) === baseUrl) await retryWhileInUse(() => rm(addressPath(), { force: true }));
}
