import { execFile, spawn } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "./setup.js";

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

test("inoue-backend takes its flags, and prints a .env file", async () => {
  const flags =
    "--port 0 --admin-token admin --bootstrap-secret secret --token-ttl 600 --link-ttl 90 --auto-run --jobs 2";
  const child = spawn(process.execPath, [
    inRepository("packages/testing/bin/inoue-backend.js"),
    ...flags.split(" "),
  ]);
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  await expect.poll(() => output, { timeout: 20_000 }).toMatch(/^INOUE_JOB_IDS=.*\n/m);
  const setting = (name: string) => output.match(new RegExp(`^INOUE_${name}=(.*)$`, "m"))?.[1] ?? "";
  const client = new InoueClient({
    baseUrl: setting("BASE_URL"),
    transport: nodeTransport(),
    accessToken: setting("ACCESS_TOKEN"),
  });
  onTestFinished(() => client.close());

  expect([setting("ADMIN_TOKEN"), setting("BOOTSTRAP_SECRET")]).toEqual(["admin", "secret"]);
  expect([setting("WORKER_ID").length, setting("MODEL_ID").length]).toEqual([36, 36]);
  const job = await client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a lighthouse" });
  expect((await client.jobs.wait(job.id, { intervalMs: 50 })).outputs).toHaveLength(1);
  await client.auth.login({ email: setting("EMAIL"), password: setting("PASSWORD") });
  const waiting = await Promise.all(
    setting("JOB_IDS")
      .split(",")
      .map((id) => client.jobs.get(id)),
  );
  expect(waiting).toMatchObject([{ status: "queued" }, { status: "queued" }]);
});

test("the example worker runs on a stored .env file", async () => {
  const { backend } = await connect({ adminToken: "stored-admin", bootstrapSecret: "stored-secret" });
  const job = backend.seed.job();
  const cwd = await mkdtemp(join(tmpdir(), "inoue-"));
  onTestFinished(() => rm(cwd, { recursive: true }));
  await writeFile(
    join(cwd, ".env"),
    `INOUE_BASE_URL=${backend.url}
INOUE_ADMIN_TOKEN=stored-admin
INOUE_BOOTSTRAP_SECRET=stored-secret
INOUE_MODEL_ID=5d0c2f4e-8a17-4b63-9e02-6c4b1d7f3a98
INOUE_WORKER_ID=c3a81e57-0f6d-4d29-b7e4-92f05a6c1b3d
REDIS_URL=
QUEUE_NAME=jobs
QUEUE_CONCURRENCY=4
PROBE_PORT=
# job ${job.id}
`,
  );

  await promisify(execFile)(process.execPath, [inRepository("apps/example-worker/dist/main.js"), job.id], {
    cwd,
    env: {},
    timeout: 25_000,
  });
  expect(backend.state.jobs.get(job.id)?.status).toBe("succeeded");
  expect([...backend.state.workers.keys()]).toEqual(["c3a81e57-0f6d-4d29-b7e4-92f05a6c1b3d"]);
  expect([...backend.state.schedule.values()][0]?.model_id).toBe("5d0c2f4e-8a17-4b63-9e02-6c4b1d7f3a98");
});
