import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { clientFor, closedPort, localBackend, requestsTo } from "../support/setup.ts";

function example({ args = [], env, envFile } = {}) {
  const cwd = scratchFolder();
  if (envFile) writeFileSync(join(cwd, ".env"), envFile);
  return startNode([join(root, "apps/example-worker/dist/main.js"), ...args], { cwd, env });
}

const settingsFor = (backend) => ({
  INOUE_BASE_URL: backend.url,
  INOUE_ADMIN_TOKEN: backend.adminToken,
  INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
  INOUE_WORKER_ID: randomUUID(),
  INOUE_MODEL_ID: "my-model",
});

test("with no settings it says that it uses a local Backend, does its round, and exits 0", async () => {
  const { code, stdout, stderr } = await example().exited;
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/local Backend.*is active.*100%.*is disabled\n$/s);
  expect([stdout.match(/^Scheduled .* trace=\S{36}$/gm).length, stdout.match(/: succeeded/g).length]).toEqual(
    [10, 3],
  );
});

const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

test.each([
  ["the environment", undefined],
  ["a .env file", (text) => text],
  ["a .env file from Notepad", windows],
  ["a .env file from PowerShell", (text) => Buffer.from(windows(text), "utf16le")],
  ["a big-endian .env file", (text) => Buffer.from(windows(text), "utf16le").swap16()],
])("it takes its settings from %s", async (_, encode) => {
  const backend = await localBackend();
  const settings = settingsFor(backend);
  const text = Object.entries(settings)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
  const { code, stdout } = await example(encode ? { envFile: encode(text) } : { env: settings }).exited;
  expect(code).toBe(0);
  expect([...backend.state.schedule.values()].map(({ model_id }) => model_id)).toEqual(
    Array(7).fill("my-model"),
  );
  expect(backend.state.workers.get(settings.INOUE_WORKER_ID).status).toBe("disabled");
  expect(stdout).toContain(backend.requests.find(({ operation }) => operation === "schedule.create").traceId);
});

test.each([
  ["a missing setting", () => ({ INOUE_MODEL_ID: "" }), "Missing INOUE_MODEL_ID"],
  ["a worker id that is no UUID", () => ({ INOUE_WORKER_ID: "one" }), "INOUE_WORKER_ID must be a UUID"],
  ["an address with no scheme", () => ({ INOUE_BASE_URL: "localhost" }), "scheme"],
  ["a wrong admin token", () => ({ INOUE_ADMIN_TOKEN: "wrong" }), "invalid admin token"],
  ["a wrong bootstrap secret", () => ({ INOUE_BOOTSTRAP_SECRET: "wrong" }), "invalid bootstrap secret"],
  [
    "an unreachable Backend",
    async () => ({ INOUE_BASE_URL: await closedPort() }),
    "INOUE_BASE_URL reachable",
  ],
])("%s gives one line and a non-zero exit", async (_, change, message) => {
  const env = { ...settingsFor(await localBackend()), ...(await change()) };
  const { code, stdout, stderr } = await example({ env }).exited;
  expect([code, stdout, stderr.trimEnd().split("\n")]).toEqual([1, "", [expect.stringContaining(message)]]);
});

test("with REDIS_URL and none of the Backend's settings it exits 1, and starts no demo", async () => {
  const REDIS_URL = (await closedPort()).replace("http", "redis");
  const stderr = expect.stringMatching(/^REDIS_URL is set, so set INOUE_BASE_URL.*\n$/);
  expect(await example({ env: { REDIS_URL } }).exited).toEqual({ code: 1, stdout: "", stderr });
});

test.each(["SIGTERM", "SIGINT"])(
  "with --serve it takes job ids until %s, and finishes the one in hand",
  async (signal) => {
    const backend = await localBackend();
    const env = settingsFor(backend);
    const { child, output, exited } = example({ args: ["--serve"], env });
    const job = backend.seed.job();
    child.stdin.write(`${randomUUID()}\n\n${job.id}\r\n`);
    await vi.waitFor(() => expect(output.stdout).toContain("25%"), { timeout: 15_000, interval: 5 });
    child.kill(signal);
    expect(await exited).toMatchObject({ code: 0, stderr: expect.stringContaining("job not found") });
    expect([job.status, backend.state.workers.get(env.INOUE_WORKER_ID).status]).toEqual([
      "succeeded",
      "disabled",
    ]);
    expect([...backend.state.schedule.values()]).toMatchObject([
      { asset_ids: backend.state.outputs.get(job.id) },
    ]);
  },
);

test("what a user keeps is the handler, the settings, and one file of 60 lines at most", () => {
  const source = join(root, "apps/example-worker/src");
  expect(readdirSync(source).sort()).toEqual(["demo", "handle-job.ts", "main.ts", "settings.ts"]);
  expect(readFileSync(join(source, "main.ts"), "utf8").trimEnd().split("\n").length).toBeLessThanOrEqual(60);
});

test("its handler stores a picture, keeps a saved step, and fails a refused job with the reason", async () => {
  const backend = await localBackend();
  const order = { id: "abcdef-paid-for" };
  const resumed = backend.seed.job({ progress_json: { inoue_steps: { order: JSON.stringify(order) } } });
  const refused = backend.seed.job({ input_json: { prompt: "something forbidden" } });
  await example({ args: [resumed.id, refused.id], env: settingsFor(backend) }).exited;

  const client = clientFor(backend.url, { accessToken: await backend.createToken() });
  const [output] = await client.jobs.outputs(resumed.id);
  expect(await (await client.assets.download(output.id)).text()).toMatch(/^<svg .*fill="#abcdef".*<\/svg>$/);
  expect(refused).toMatchObject({
    status: "failed",
    error_json: { code: "non_retryable", message: expect.stringContaining("refused the prompt") },
  });
  expect(requestsTo(backend, "storage.put")).toHaveLength(1);
});
