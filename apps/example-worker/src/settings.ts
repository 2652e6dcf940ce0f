import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type ClientOptions, SdkError, TransportError } from "@inoue-ai/core";
import type { FleetOptions } from "@inoue-ai/queues/fleet";
import { parse } from "dotenv";

export const usage = "Usage: example-worker [--serve] [job id...]. The settings are listed in .env.example";

export interface Settings {
  baseUrl: string;
  /** Any other option of `startFleetWorker` can go here too. */
  fleet: Omit<FleetOptions, "handler">;
  /** The credentials of a user who may list the fleet's jobs. */
  lister: Pick<ClientOptions, "login" | "accessToken"> | undefined;
  probePort: number | undefined;
  /** From the arguments. */
  jobIds: string[];
  /** A fleet's worker stays up with or without it. */
  serve: boolean;
  wantsHelp: boolean;
}

export function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    // pnpm passes on the "--" that npm needs.
    args: process.argv.slice(2).filter((argument) => argument !== "--"),
    options: { serve: { type: "boolean", default: false }, help: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  const [baseUrl = "", redisUrl] = [setting("INOUE_BASE_URL"), setting("REDIS_URL")];
  if (/\/v1\/*$/.test(baseUrl)) throw new Error("INOUE_BASE_URL must not end in /v1: the SDK adds that");
  if (redisUrl && !/^rediss?:\/\//.test(redisUrl)) {
    throw new Error("REDIS_URL must start with redis:// or rediss://");
  }
  return {
    baseUrl,
    fleet: {
      name: "example-worker",
      adminToken: setting("INOUE_ADMIN_TOKEN"),
      bootstrapSecret: setting("INOUE_BOOTSTRAP_SECRET"),
      connection: { url: redisUrl },
      queue: setting("QUEUE_NAME") ?? "jobs",
      jobTypes: jobTypes(),
      concurrency: wholeNumber("QUEUE_CONCURRENCY") ?? 4,
      timeoutMs: wholeNumber("JOB_TIMEOUT_MS"),
    },
    lister: listerCredentials(),
    probePort: wholeNumber("PROBE_PORT"),
    jobIds: positionals,
    serve: values.serve,
    wantsHelp: values.help,
  };
}

/** Looks in the environment, then in `.env` here, then in `.env` beside package.json. */
export function setting(name: string): string | undefined {
  const sources = [process.env, readEnvFile(".env"), readEnvFile(new URL("../.env", import.meta.url))];
  return sources.map((source) => source[name]?.trim()).find(Boolean);
}

export function requireSettings(...names: string[]): void {
  const missing = names.filter((name) => !setting(name));
  if (missing.length > 0)
    throw new Error(`Missing ${missing.join(", ")}: set it in the environment or in .env`);
}

/** One line that says what went wrong, and which setting to look at. */
export function explain(error: unknown, jobId?: string): string {
  let hint = "";
  if (error instanceof TransportError) hint = " Is the Backend at INOUE_BASE_URL reachable?";
  if (error instanceof SdkError && error.status === 401) {
    hint = " Check INOUE_ADMIN_TOKEN and INOUE_BOOTSTRAP_SECRET, or the login.";
  }
  const isPlain = error instanceof Error && !(error instanceof SdkError);
  // Node's error for a host that refuses on every address has only a code.
  const text = isPlain ? error.message || String("code" in error ? error.code : error) : String(error);
  return `${jobId ? `Job ${jobId}: ` : ""}${text.replace(/\s+/g, " ")}.${hint}`;
}

function jobTypes(): string[] | "all" {
  const text = setting("JOB_TYPES") ?? "all";
  const types = text.split(/\s*,\s*/).filter(Boolean);
  return types.join().toLowerCase() === "all" ? "all" : types;
}

function listerCredentials(): Settings["lister"] {
  const [email, password, accessToken] = ["INOUE_EMAIL", "INOUE_PASSWORD", "INOUE_ACCESS_TOKEN"].map(setting);
  if (email && password) return { login: { email, password } };
  return accessToken ? { accessToken } : undefined;
}

function wholeNumber(name: string): number | undefined {
  const text = setting(name);
  if (text && !/^[1-9]\d*$/.test(text)) throw new Error(`${name} must be a whole number, 1 or more`);
  return text ? Number(text) : undefined;
}

function readEnvFile(path: string | URL): Record<string, string> {
  if (!existsSync(path)) return {};
  const bytes = readFileSync(path);
  // Notepad can add a byte-order mark, and PowerShell's `>` writes UTF-16. TextDecoder drops the mark.
  const isUtf16 = bytes.includes(0);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return parse(new TextDecoder(isUtf16 ? (isBigEndian ? "utf-16be" : "utf-16le") : "utf-8").decode(bytes));
}
