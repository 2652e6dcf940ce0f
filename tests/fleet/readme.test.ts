import { expect, onTestFinished, test, vi } from "vitest";
import { recipe, saveModule } from "../support/recipes.ts";
import { clientFor, localBackend, memoryLogger } from "../support/setup.ts";
import { startRedis } from "./redis.ts";

test("the README's fleet runs a job", async () => {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  const { url, adminToken, bootstrapSecret } = backend;
  const client = clientFor(url, { logger: memoryLogger() });
  const freeNames = { client, adminToken, bootstrapSecret, connection: { url: redis.url }, handleJob() {} };
  for (const [name, value] of Object.entries(freeNames)) vi.stubGlobal(name, value);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { fleet } = await import(saveModule(recipe("README.md", "startFleetWorker")));
  onTestFinished(() => fleet.stop());

  const job = backend.seed.job();
  await fleet.enqueue(job.id);
  await vi.waitFor(() => expect(backend.state.jobs.get(job.id).status).toBe("succeeded"), 30_000);
});
