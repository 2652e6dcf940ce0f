import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { expect, test } from "vitest";
import { writtenMethods } from "../../packages/cli/src/call/written-methods.ts";
import { methods } from "../../packages/cli/src/generated/methods.ts";
import { closedPort, requestsTo } from "../support/setup.ts";
import { png, until, workplace } from "./setup.ts";

const picture = { job_type: "flux2_pro_t2i", prompt: "a fox", aspect_ratio: "1:1", resolution: "1K" };

test("generate states what it fills in, uploads its image, and saves every output", async () => {
  const { write, inoue, jobs, media } = await workplace();
  write("fox.png", png);
  const args = [
    "--type",
    "nanobanana_pro_i2i_4k",
    "--image",
    "fox.png",
    "--set",
    "num_images=2",
    "--out",
    "out/hero.png",
  ];
  expect(await inoue("generate", "a fox", ...args)).toEqual({
    code: 0,
    stdout: "out/hero-1.png\nout/hero-2.png\n",
    stderr: expect.stringContaining("aspect_ratio=1:1, resolution=4K"),
  });
  expect(media()).toEqual(["hero-1.png", "hero-2.png"]);
  expect(jobs()).toMatchObject([
    { input_json: { aspect_ratio: "1:1", resolution: "4K", reference_asset_ids: [expect.any(String)] } },
  ]);
});

test("generate refuses a bad option, or an --out that cannot be written, before it pays", async () => {
  const { write, json, jobs } = await workplace();
  write("file", "");
  const start = ["generate", "a fox", "--type", "flux2_pro_t2i"];
  const results = await Promise.all([
    json(...start, "--set", "aspect_ratio=5:7"),
    json(...start, "--out", "file/fox"),
  ]);
  expect(results).toMatchObject([
    { code: 2, value: { error: { message: expect.stringContaining('does not take "5:7"') } } },
    { code: 2, value: { error: { message: "file is a file, and not a folder." } } },
  ]);
  expect(jobs()).toEqual([]);
});

test("a generate that is stopped names its job, which jobs cancel then refunds", async () => {
  const { backend, launch, inoue, jobs, user } = await workplace({ autoRun: false });
  const { child, output, exited } = launch(["generate", "a fox", "--type", "flux2_pro_t2i"]);
  await until(() => output.stderr.includes("Ordered"));
  child.kill("SIGINT");
  const [{ id }] = jobs();
  expect(await exited).toMatchObject({ code: 1, stderr: expect.stringContaining(`inoue jobs save ${id}`) });
  expect(await inoue("jobs", "cancel", id)).toMatchObject({ code: 0 });
  expect(backend.balances.get(user.id)).toBe(5000);
});

test("jobs lists, shows why one failed, waits and saves, and the Backend's text stays text", async () => {
  const { backend, env, inoue, json, media } = await workplace();
  const client = new InoueClient({
    baseUrl: backend.url,
    transport: nodeTransport(),
    accessToken: env.INOUE_ACCESS_TOKEN,
  });
  backend.steer({ status: "failed", error: { code: "blocked", message: "Not \x1b[2Jallowed\x9b" } });
  const bad = await client.vision.flux({ ...picture, prompt: "\x1b]0;title\x07" });
  const good = await client.vision.flux(picture);
  await client.close();

  const [waited, saved] = await Promise.all([
    inoue("jobs", "wait", bad.id),
    inoue("jobs", "save", good.id, "--out", "out/"),
  ]);
  expect([waited.code, saved.code, media()]).toEqual([1, 0, [`${good.id}.png`]]);
  const [shown, listed, failed, late] = await Promise.all([
    inoue("jobs", "show", bad.id),
    inoue("jobs", "list"),
    json("jobs", "list", "--status", "failed"),
    inoue("jobs", "cancel", good.id),
  ]);
  expect(shown.stdout).toMatch(/Reason +Not \\u001b\[2Jallowed\\u009b \(blocked\)/);
  expect(listed.stdout).toMatch(new RegExp(`${good.id} +succeeded +flux2_pro_t2i +5 .* a fox`));
  expect(failed.value).toMatchObject([{ id: bad.id, error_json: { message: "Not \x1b[2Jallowed\x9b" } }]);
  expect(late).toMatchObject({ code: 1, stdout: expect.stringContaining("was not cancelled") });
  for (const { stdout } of [waited, shown, listed, failed]) expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
});

test("call knows every method of the client, but the three that only hand tokens to a program", () => {
  const client = new InoueClient({ baseUrl: "http://127.0.0.1:1", transport: nodeTransport() });
  const known = Object.keys({ ...methods, ...writtenMethods });
  const resources = [...new Set(known.map((name) => name.split(".")[0]))];
  const actual = resources.flatMap((resource) =>
    Object.keys(client[resource]).map((name) => `${resource}.${name}`),
  );
  expect(actual.sort()).toEqual([...known, "auth.getTokens", "auth.loadTokens", "auth.setTokens"].sort());
});

test("call passes ids, params, pages, files and a worker's secrets", async () => {
  const { backend, json, launch, write } = await workplace();
  write("album.json", '\ufeff{"title": "Two"}');
  write("fox.png", png);
  const [{ value: album }, , upload] = await Promise.all([
    json("call", "albums.create", "--data", '{"title": "One"}'),
    json("call", "albums.create", "--data", "@album.json"),
    json("call", "assets.upload", "fox.png"),
  ]);
  const worker = backend.seed.worker();
  const [got, all, token] = await Promise.all([
    json("call", "albums.get", album.id),
    json("call", "albums.list", "--data", '{"page_size": 1}', "--all"),
    launch(["call", "internal.workerToken", "--data", JSON.stringify({ worker_id: worker.id })], {
      INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
    }).exited,
  ]);
  expect(got.value.title).toBe("One");
  expect(all.value.items.map(({ title }) => title).sort()).toEqual(["One", "Two"]);
  expect(backend.state.assets.has(upload.value.asset_id)).toBe(true);
  expect(JSON.parse(token.stdout)).toMatch(/^ey/);
});

test("call spends credits only with consent, and refuses a misspelt name or a password", async () => {
  const { backend, inoue, jobs } = await workplace();
  const order = ["call", "vision.flux", "--data", JSON.stringify(picture)];
  const refusals = await Promise.all([
    inoue(...order),
    inoue("call", "jobs.lst"),
    inoue("call", "jobs.list", "--data", '{"statsu": "failed"}'),
    inoue("call", "auth.login", "--data", '{"email": "a", "password": "b"}'),
  ]);
  const causes = ["Add --yes", "Did you mean jobs.list?", "Did you mean status?", "never an argument"];
  expect(refusals).toEqual(
    causes.map((cause) => ({ code: 2, stdout: "", stderr: expect.stringContaining(cause) })),
  );
  expect(backend.requests).toEqual([]);

  expect(await inoue(...order, "--yes")).toMatchObject({ code: 0 });
  expect([jobs().length, requestsTo(backend, "vision.flux").length]).toEqual([1, 1]);
});

test("an error is one sentence, and with --json one value too", async () => {
  const { json, launch } = await workplace();
  const [misused, missing, away] = await Promise.all([
    json("batch", "a.csv", "--concurrency", "0"),
    json("batch", "a.csv", "--out", "out"),
    launch(["status"], { INOUE_BASE_URL: await closedPort() }).exited,
  ]);
  expect(misused).toMatchObject({
    code: 2,
    value: { error: { message: expect.stringContaining("1 or more") } },
  });
  expect(missing).toMatchObject({ code: 2, stderr: "inoue: a.csv does not exist.\n" });
  expect(away).toMatchObject({ code: 1, stderr: expect.stringMatching(/^inoue: .*\n$/) });
});
