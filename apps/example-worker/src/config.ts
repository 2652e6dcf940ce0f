import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";

/** How to reach the Backend. */
export interface BackendConfig {
  baseUrl: string;
  adminToken: string;
  bootstrapSecret: string;
  modelId: string;
}

export interface Config extends BackendConfig {
  workerId: string;
  redisUrl: string | undefined;
  queueName: string;
  jobTypes: string[] | "all";
  concurrency: number;
  probePort: number | undefined;
  jobTimeoutMs: number | undefined;
  /** A token that may list the fleet's jobs. */
  listToken: string | undefined;
  /** The same user's login, which renews its token. */
  listLogin: { email: string; password: string } | undefined;
}

const backendVariables: Record<keyof BackendConfig, string> = {
  baseUrl: "INOUE_BASE_URL",
  adminToken: "INOUE_ADMIN_TOKEN",
  bootstrapSecret: "INOUE_BOOTSTRAP_SECRET",
  modelId: "INOUE_MODEL_ID",
};

/** Reads the environment, then `.env` here, then `.env` beside package.json. `backend` is absent if none of it is set. */
export function readConfig(): Omit<Config, keyof BackendConfig> & { backend: BackendConfig | undefined } {
  const sources = [process.env, readEnvFile(".env"), readEnvFile(new URL("../.env", import.meta.url))];
  const setting = (name: string): string | undefined =>
    sources.map((source) => source[name]?.trim()).find(Boolean);
  const wholeNumber = (name: string): number | undefined => {
    const text = setting(name);
    if (text && !/^[1-9]\d*$/.test(text)) throw new Error(`${name} must be a whole number, 1 or more`);
    return text ? Number(text) : undefined;
  };

  const workerId = setting("INOUE_WORKER_ID") ?? crypto.randomUUID();
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(workerId)) {
    throw new Error(`INOUE_WORKER_ID must be a UUID, such as ${crypto.randomUUID()}`);
  }
  const redisUrl = setting("REDIS_URL");
  if (redisUrl && !/^rediss?:\/\//.test(redisUrl))
    throw new Error("REDIS_URL must start with redis:// or rediss://");
  const [email, password] = [setting("INOUE_EMAIL"), setting("INOUE_PASSWORD")];
  const backend = readBackend(setting);
  // The demo's Backend would not know the queue's jobs, and every message would be failed.
  if (redisUrl && !backend) {
    throw new Error(`REDIS_URL is set, so set ${Object.values(backendVariables).join(", ")} too`);
  }
  return {
    backend,
    workerId,
    redisUrl,
    queueName: setting("QUEUE_NAME") ?? "jobs",
    jobTypes: setting("JOB_TYPES")?.split(/\s*,\s*/) ?? "all",
    concurrency: wholeNumber("QUEUE_CONCURRENCY") ?? 4,
    probePort: wholeNumber("PROBE_PORT"),
    jobTimeoutMs: wholeNumber("JOB_TIMEOUT_MS"),
    listToken: setting("INOUE_ACCESS_TOKEN"),
    listLogin: email && password ? { email, password } : undefined,
  };
}

function readBackend(setting: (name: string) => string | undefined): BackendConfig | undefined {
  const names = Object.values(backendVariables);
  const missing = names.filter((name) => !setting(name));
  if (missing.length === names.length) return undefined;
  if (missing.length > 0)
    throw new Error(`Missing ${missing.join(", ")}: set it in the environment or in .env`);

  const entries = Object.entries(backendVariables).map(([key, name]) => [key, setting(name)]);
  const backend = Object.fromEntries(entries) as BackendConfig;
  if (/\/v1\/*$/.test(backend.baseUrl))
    throw new Error("INOUE_BASE_URL must not end in /v1: the SDK adds that");
  return backend;
}

function readEnvFile(path: string | URL): Record<string, string> {
  if (!existsSync(path)) return {};
  const bytes = readFileSync(path);
  // Notepad can add a byte-order mark, and PowerShell's `>` writes UTF-16. TextDecoder drops the mark.
  const isUtf16 = bytes.includes(0);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return parse(new TextDecoder(isUtf16 ? (isBigEndian ? "utf-16be" : "utf-16le") : "utf-8").decode(bytes));
}
