// docs.test.ts compiles each of the page's samples. Those that mend a break at run time also run here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startWorker } from "@inoue-ai/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { root } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";
import { connected } from "../support/setup.ts";

/** Runs a sample with its free names, and gives the constant that it declares. */
async function runSample(name, freeNames) {
  for (const [key, value] of Object.entries(freeNames)) vi.stubGlobal(key, value);
  onTestFinished(() => void vi.unstubAllGlobals());
  const source = `${recipe("docs/upgrading.md", `const ${name} =`)}export default ${name};`;
  return (await import(saveModule(source))).default;
}

test("the copy of a page leads to the next", async () => {
  const { backend, client } = await connected();
  for (let count = 0; count < 3; count++) backend.seed.job();
  const copy = await runSample("copy", { client });

  expect([copy.items.length, (await copy.next()).items.length]).toEqual([2, 1]);
});

test("two tabs share the login that onTokens stored, and neither clears it", async () => {
  const { backend, client } = await connected({ accessToken: undefined });
  const login = { email: "user@example.com", password: "a long password" };
  backend.seed.user(login);
  let stored;
  const localStorage = {
    getItem: () => stored,
    setItem(_key, value) {
      stored = value;
    },
  };
  const onTokens = (tokens) => localStorage.setItem("inoue", JSON.stringify(tokens ?? null));
  await client.with({ accessToken: undefined, onTokens }).auth.login(login);
  const tabs = [
    await runSample("tab", { client, localStorage }),
    await runSample("tab", { client, localStorage }),
  ];
  backend.expireTokens();

  for (const tab of tabs) await expect(tab.jobs.list()).resolves.toMatchObject({ items: [] });
  expect(JSON.parse(stored)).toEqual(tabs[1].auth.getTokens());
  expect(stored).toContain("refresh_token");
});

test("a message's own attempts do not run the handler again", async () => {
  const { backend, client } = await connected();
  const { adminToken, bootstrapSecret } = backend;
  const worker = await startWorker(client, { id: crypto.randomUUID(), adminToken, bootstrapSecret });
  onTestFinished(() => worker.stop());
  const handleJob = vi.fn().mockRejectedValue(new Error("no picture"));
  const run = await runSample("run", { worker, handleJob });

  const message = { jobId: backend.seed.job().id, traceId: "order-1", attempts: 3 };
  expect(await run(message)).toMatchObject({ outcome: "failed", traceId: "order-1" });
  expect(handleJob).toHaveBeenCalledOnce();
});

test("a seeded download is found", async () => {
  const { backend, client } = await connected();
  const { id } = await runSample("download", { backend, client });

  expect([...backend.state.downloads.keys()]).toEqual([id]);
});

test("each type that the page lets a program build is used by a released program", () => {
  const [table] = readFileSync(join(root, "docs/upgrading.md"), "utf8").match(/^\| Kind .*\n(\|.*\n)+/m);
  const types = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const folder = join(root, "tests/released");
  const programs = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(join(folder, path), "utf8"))
    .join();

  expect(types).toContain("RunResult");
  expect(types.filter((name) => !new RegExp(`: ${name}\\b`).test(programs))).toEqual([]);
});
