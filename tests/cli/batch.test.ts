import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, start } from "../support/processes.ts";
import { requestsTo } from "../support/setup.ts";
import { bin, library, png, until, workbook, workplace } from "./setup.ts";

const batch = (file, ...more) => ["batch", file, "--type", "flux2_pro_t2i", "--out", "out", ...more];
const parseCsv = (text) => library("csv-parse/sync").parse(text, { bom: true, columns: true });
const withVideo =
  "key,job_type,prompt,reference\nwaves,kling_2_6_i2v,waves roll in,@dusk\ndusk,,a lighthouse,\n";

test("nothing is bought or written by a dry run, without consent, or for a sheet with a bad row", async () => {
  const { cwd, write, json, inoue, jobs } = await workplace();
  write("a.csv", withVideo);
  write("bad.csv", `${withVideo}owl,flux2_pro_i2i,an owl,${crypto.randomUUID()}\n`);
  const [dry, unasked, bad] = await Promise.all([
    json(...batch("a.csv", "--dry-run")),
    inoue(...batch("a.csv")),
    json(...batch("bad.csv", "--yes")),
  ]);
  expect(dry).toMatchObject({ code: 0, value: { credits: 55, to_order: 2, ordered: 0, wallet: 5000 } });
  expect(unasked).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/55 credits.*5,000 credits.*--yes/s),
  });
  expect(bad).toMatchObject({ code: 2, value: { error: { problems: [{ row: 4, column: "reference" }] } } });
  expect([jobs(), existsSync(join(cwd, "out"))]).toEqual([[], false]);
});

test("run again, a sheet that was sorted, added to and saved as xlsx pays only for the new row", async () => {
  const { backend, cwd, write, json, jobs, media } = await workplace();
  write("sheets/fox.png", png);
  write("sheets/a.csv", "prompt,reference\na café,fox.png\nan owl,fox.png\nan owl,fox.png\n");
  expect(await json(...batch("sheets/a.csv", "--yes"))).toMatchObject({
    code: 0,
    value: { credits_spent: 15 },
  });
  const [lost] = media();
  rmSync(join(cwd, "out", lost));

  const rows = [["an owl"], ["a cat"], ["a café"], ["an owl"]].map((row) => ["fox.png", ...row]);
  write("sheets/a.xlsx", workbook({ S: [["Reference", "Prompt"], ...rows] }));
  expect(await json(...batch("sheets/a.xlsx", "--yes"))).toMatchObject({
    code: 0,
    value: { succeeded: 4, credits_spent: 5 },
  });
  expect([jobs().length, media().length, media().includes(lost)]).toEqual([4, 4, true]);
  // One upload a run, and one download for each file and for the lost one.
  expect(["storage.put", "storage.get"].map((name) => requestsTo(backend, name).length)).toEqual([2, 5]);
});

test("a failed row holds back its video until --retry-failed, and a key whose input changed is refused", async () => {
  const { backend, write, read, json, inoue, jobs, media } = await workplace();
  write("a.csv", withVideo);
  backend.steer({ status: "failed", error: { message: "Not allowed" } });
  const first = await json(...batch("a.csv", "--yes"));
  expect(first).toMatchObject({
    code: 1,
    value: { rows: [{ status: "not_started" }, { status: "failed" }] },
  });
  expect(read("out/index.html")).toMatch(/Not allowed.*needs the output of @dusk/s);
  expect(await inoue(...batch("a.csv", "--yes"))).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("--retry-failed"),
  });
  expect(jobs()).toHaveLength(1);

  expect(await json(...batch("a.csv", "--yes", "--retry-failed", "1"))).toMatchObject({
    code: 0,
    value: { credits_spent: 55 },
  });
  expect(media()).toEqual(["dusk.png", "waves.mp4"]);

  write("a.csv", withVideo.replace("a lighthouse", "a harbour"));
  expect(await inoue(...batch("a.csv", "--yes"))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/row 3.*dusk/),
  });
  expect(jobs()).toHaveLength(3);
});

test("--max-credits stops the batch, and a job with no outputs is a failure", async () => {
  const { backend, write, json, jobs } = await workplace();
  write("a.txt", "one\ntwo\n");
  backend.stub("jobs.outputs", []);
  const { code, value } = await json(...batch("a.txt", "--yes", "--max-credits", "7", "--concurrency", "1"));
  expect([code, jobs().length]).toEqual([1, 1]);
  expect(value.rows).toMatchObject([
    { status: "failed", error: expect.stringContaining("no outputs") },
    { status: "not_started", error: expect.stringContaining("--max-credits") },
  ]);
});

test("--resolve settles a doubt, and changes nothing when it is given again", async () => {
  const { backend, write, launch, inoue, jobs, media } = await workplace();
  write("a.csv", "key,prompt\nfox,a fox\n");
  backend.inject({ operation: "vision.flux", stage: "after", delayMs: 5000 });
  const { child, exited } = launch(batch("a.csv", "--yes"));
  await until(() => jobs().length === 1);
  child.kill("SIGKILL");
  await exited;

  const [{ id }] = jobs();
  expect(await inoue(...batch("a.csv", "--resolve", `fox=${id}`))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("is settled"),
  });
  expect(await inoue(...batch("a.csv", "--resolve", "fox=none"))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("not in doubt"),
  });
  expect([jobs().length, media()]).toEqual([1, ["fox.png"]]);
});

test("a user's text stays text in the page, the CSV and file names, and no file is written over", async () => {
  const { cwd, write, read, json, media } = await workplace();
  const keys = ["../../up", "Fox", "fox", "CON", "two", "two-1", "mine", '"><b>#?'];
  const prompt = '=cmd|"<script>alert(1)</script>", 灯台';
  const rows = keys.map((key) => ({
    key,
    prompt,
    job_type: "nanobanana_t2i",
    num_images: key === "two" ? 2 : 1,
    Status: "@x",
  }));
  write("a.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));
  write("out/mine.png", "the user's own");
  const { code, value } = await json(...batch("a.jsonl", "--yes", "--concurrency", "8"));

  expect(code).toBe(0);
  expect(new Set(media().map((name) => name.toLowerCase())).size).toBe(10);
  for (const name of media()) expect(name).toMatch(/^(?!con\.)\w[\w.-]*\.png$/i);
  expect([read("out/mine.png"), readdirSync(cwd).sort()]).toEqual(["the user's own", ["a.jsonl", "out"]]);
  const page = read("out/index.html");
  expect(page.match(/<script|<b>|https?:/g)).toEqual(["<script"]);
  for (const file of value.rows.flatMap(({ files }) => files))
    expect(page).toContain(`<img src="${file.slice(4)}"`);
  expect(read("out/results.csv")).toMatch(/^\ufeffkey,.*\r\n/);
  expect(parseCsv(read("out/results.csv"))).toMatchObject(
    keys.map((key) => ({
      key,
      status: "succeeded",
      credits: "5",
      prompt: `'${prompt}`,
      "Status (sheet)": "'@x",
    })),
  );
});

test("a folder is refused if it is in use, has lost its journal, or has another program's page", async () => {
  const { write, launch, inoue, jobs, read } = await workplace({ autoRun: false });
  write("a.txt", "a fox\n");
  write("site/index.html", "mine");
  write("lost/files.jsonl", "");
  const { child, exited } = launch(batch("a.txt", "--yes"));
  await until(() => jobs().length === 1);
  const refusals = await Promise.all(
    ["out", "site", "lost"].map((out) => inoue(...batch("a.txt", "--yes", "--out", out))),
  );
  expect(refusals).toMatchObject(
    ["in use", "not a batch's", "lost its journal"].map((cause) => ({
      code: 2,
      stderr: expect.stringContaining(cause),
    })),
  );

  child.kill("SIGINT");
  expect(await exited).toMatchObject({ code: 1, stdout: expect.stringContaining("1 unfinished") });
  expect(parseCsv(read("out/results.csv"))).toMatchObject([{ status: "unfinished", job_id: jobs()[0].id }]);
});

test("the guide's sheet runs as a demo, whose stand-ins a real run replaces, and never the other way round", async () => {
  const { backend, write, inoue, jobs, media } = await workplace();
  const guide = readFileSync(join(root, "docs/cli.md"), "utf8");
  write("shots.csv", /```csv\n(.*?)```/s.exec(guide)[1]);
  const demo = /^npx --no-install inoue (batch shots.csv.*--demo)/m.exec(guide)[1].split(" ");
  expect(await inoue(...demo, "--yes")).toMatchObject({ code: 0 });
  expect(backend.requests).toEqual([]);

  expect(await inoue(...demo.slice(0, -1), "--yes")).toMatchObject({ code: 0 });
  expect([jobs().length, media("shots")]).toEqual([3, ["dusk.png", "storm.png", "waves.mp4"]]);
  expect(await inoue(...demo, "--yes")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("holds a real batch"),
  });
});

// util-linux's `script` gives the command a terminal.
test.runIf(existsSync("/usr/bin/script") && process.platform === "linux")(
  "in a terminal it asks, takes Enter for no, draws a bar, and stops at Ctrl-C",
  async () => {
    const { cwd, env, write, jobs } = await workplace({ autoRun: false });
    write("a.txt", "a fox\n");
    async function answer(keys) {
      const line = `stty cols 100 rows 30; exec "${process.execPath}" "${bin}" ${batch("a.txt").join(" ")}`;
      const terminal = start("script", ["-qec", line, "/dev/null"], { cwd, env: { ...env, TERM: "xterm" } });
      await until(() => terminal.output.stdout.includes("Order 1 row?"));
      terminal.child.stdin.write(keys);
      return terminal;
    }
    expect(await (await answer("\r")).exited).toMatchObject({ code: 2 });
    expect(jobs()).toEqual([]);

    const { child, output, exited } = await answer("y");
    await until(() => /░ 0\/1 · 5 credits spent/.test(output.stdout));
    child.stdin.write("\x03");
    expect(await exited).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("Run the same command again"),
    });
  },
);
