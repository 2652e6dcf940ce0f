import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";

export interface Config {
  baseUrl: string;
  adminToken: string;
  bootstrapSecret: string;
  workerId: string;
  modelId: string;
}

const variables: Record<keyof Config, string> = {
  baseUrl: "INOUE_BASE_URL",
  adminToken: "INOUE_ADMIN_TOKEN",
  bootstrapSecret: "INOUE_BOOTSTRAP_SECRET",
  workerId: "INOUE_WORKER_ID",
  modelId: "INOUE_MODEL_ID",
};

/** Reads the environment, then `.env` here, then `.env` beside package.json. `undefined` if nothing is set. */
export function readConfig(): Config | undefined {
  const sources = [process.env, readEnvFile(".env"), readEnvFile(new URL("../.env", import.meta.url))];
  const setting = (name: string): string | undefined =>
    sources.map((source) => source[name]?.trim()).find(Boolean);

  const missing = Object.values(variables).filter((name) => !setting(name));
  if (missing.length === Object.keys(variables).length) return undefined;
  if (missing.length > 0) {
    throw new Error(`Missing ${missing.join(", ")}: set it in the environment or in .env`);
  }

  const entries = Object.entries(variables).map(([key, name]) => [key, setting(name)]);
  const config = Object.fromEntries(entries) as Config;
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(config.workerId)) {
    throw new Error(`INOUE_WORKER_ID must be a UUID, such as ${crypto.randomUUID()}`);
  }
  if (/\/v1\/*$/.test(config.baseUrl)) {
    throw new Error("INOUE_BASE_URL must not end in /v1: the SDK adds that");
  }
  return config;
}

function readEnvFile(path: string | URL): Record<string, string> {
  if (!existsSync(path)) return {};
  const bytes = readFileSync(path);
  // Notepad can add a byte-order mark, and PowerShell's `>` writes UTF-16. TextDecoder drops the mark.
  const isUtf16 = bytes.includes(0);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return parse(new TextDecoder(isUtf16 ? (isBigEndian ? "utf-16be" : "utf-16le") : "utf-8").decode(bytes));
}
