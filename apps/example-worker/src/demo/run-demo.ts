// This folder is the demo: posts on a calendar, a worker without Redis, and a local Backend. Delete it when you like.
import { runFleet } from "../main.js";
import { requireSettings, type Settings, setting } from "../settings.js";
import { postResult } from "./calendar.js";
import { runWithoutQueue } from "./without-queue.js";

const backendVariables = ["INOUE_BASE_URL", "INOUE_ADMIN_TOKEN", "INOUE_BOOTSTRAP_SECRET", "INOUE_MODEL_ID"];

/** main.ts calls this for as long as the folder is here. */
export async function runDemo(settings: Settings): Promise<void> {
  const workerId = setting("INOUE_WORKER_ID") ?? crypto.randomUUID();
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(workerId)) {
    throw new Error(`INOUE_WORKER_ID must be a UUID, such as ${crypto.randomUUID()}`);
  }
  if (!backendVariables.some(setting)) {
    // The local Backend would not know the queue's jobs, and every message would be failed.
    if (setting("REDIS_URL")) throw new Error(`REDIS_URL is set, so set ${backendVariables.join(", ")} too`);
    return runOnLocalBackend(settings, workerId);
  }

  requireSettings(...backendVariables);
  const modelId = setting("INOUE_MODEL_ID") ?? "";
  if (!setting("REDIS_URL")) return runWithoutQueue(settings, { workerId, modelId });
  return runFleet(settings, async ({ jobId, outcome, client }) => {
    if (outcome === "succeeded" && client) await postResult(client, modelId, jobId);
  });
}

async function runOnLocalBackend(settings: Settings, workerId: string): Promise<void> {
  const { startBackend } = await import("@inoue-ai/testing").catch(() => {
    throw new Error("Missing INOUE_BASE_URL and the other settings: see .env.example");
  });
  const { url, adminToken, bootstrapSecret, seed, close } = await startBackend();
  console.log(`INOUE_BASE_URL is not set, so this run uses a local Backend at ${url}`);
  const local = {
    ...settings,
    baseUrl: url,
    fleet: { ...settings.fleet, adminToken, bootstrapSecret },
    jobIds: [seed.job().id, seed.job().id, seed.job().id, ...settings.jobIds],
  };
  await runWithoutQueue(local, { workerId, modelId: crypto.randomUUID() }).finally(close);
}
