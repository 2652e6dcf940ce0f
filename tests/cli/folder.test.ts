import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createCertificate } from "@inoue-ai/testing";
import { expect, test, vi } from "vitest";
import { localBackend } from "../support/setup.ts";
import { parseCsv, studio } from "./in-process.ts";
import { png, until } from "./setup.ts";

const has = (text) => expect.stringContaining(text);
const lines = (count) => Array.from({ length: count }, (_, at) => `shot ${at}`).join("\n");

test("a journal that is older than the folder's files is refused", async () => {
  const { write, read, batch, jobs } = await studio();
  write("a.csv", "key,prompt\na,a\nb,b\n");
  await batch("a.csv", "--limit", "1");
  const older = read("out/journal.jsonl");
  await batch("a.csv");
  write("out/journal.jsonl", older);
  expect(await batch("a.csv")).toMatchObject({
    code: 2,
    stderr: has("older than its files: it lacks 1 paid job (b)"),
  });
  expect(jobs()).toHaveLength(2);
});

test("an edited results.csv is kept under another name, and one that is not edited is only replaced", async () => {
  const { cwd, write, read, batch } = await studio();
  const copies = () => readdirSync(join(cwd, "out")).filter((name) => name.includes("edited"));
  write("a.csv", "key,prompt,note\na,a fox,x\n");
  await batch("a.csv");
  const [{ job_id }] = parseCsv(read("out/results.csv"));
  const released = `\ufeffkey,status,files,credits,job_id,error,job_type,prompt,note\r\na,succeeded,a.png,5,${job_id},,flux2_pro_t2i,a fox,x\r\n`;
  await batch("a.csv");
  write("out/results.csv", released);
  await batch("a.csv");
  expect(copies()).toEqual([]);

  const edits = [
    read("out/results.csv").replace("\r\n", ",approved\r\n"),
    released.replace(",x\r", ",good\r"),
  ];
  for (const edited of edits) {
    write("out/results.csv", edited);
    expect((await batch("a.csv")).stderr).toContain("has been edited, so it is kept as results-edited");
  }
  expect(["results-edited.csv", "results-edited-2.csv"].map((name) => read(`out/${name}`))).toEqual(edits);
});

test("results.csv is a sheet for the same rows, also once Excel has made times of its ratios", async () => {
  const { write, read, batch, dryRun, jobs } = await studio();
  write("photos/a, b.png", png);
  const rows = [
    { key: "-a", prompt: "'=a sign", aspect_ratio: "16:9", resolution: "2K", Files: "mine" },
    { prompt: "- a list", job_type: "flux2_pro_i2i", reference: ["photos/a, b.png", "@-a"] },
    { key: "v", prompt: "go", job_type: "kling_2_6_i2v", reference: "@-a", sound: true, length_seconds: 10 },
  ];
  write("a.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));
  expect((await batch("a.jsonl")).code).toBe(0);
  const table = read("out/results.csv");
  expect(parseCsv(table)[0]).toMatchObject({
    aspect_ratio: "16:9",
    asset_ids: jobs().at(-1).input_json.reference_asset_ids.at(-1),
  });

  write(
    "elsewhere/next.csv",
    table.replace("16:9", "4:09:00 PM").replace("16:9", "16:09").replace(",1:1,", ",1:01,"),
  );
  expect((await dryRun("elsewhere/next.csv")).value).toMatchObject({ to_order: 0, ordered: 3 });
  await batch("elsewhere/next.csv");
  expect(read("out/results.csv")).toBe(table);
});

test("the report is printed when results.csv cannot be replaced, and that redo is not paid for again", async () => {
  const { cwd, write, batch, jobs } = await studio();
  write("a.csv", "key,prompt\na,a fox\n");
  await batch("a.csv");
  rmSync(join(cwd, "out/results.csv"));
  mkdirSync(join(cwd, "out/results.csv"));
  expect(await batch("a.csv", "--redo", "a")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/This run spent 5 credits.*results.csv is not up to date/s),
  });
  rmSync(join(cwd, "out/results.csv"), { recursive: true });
  expect([(await batch("a.csv", "--redo", "a")).code, jobs().length]).toEqual([0, 2]);
});

test("an --out that cannot be written to, or that holds the sheet under another spelling, is refused first", async () => {
  const { cwd, write, batch, jobs } = await studio();
  write("shots/results.csv", "prompt\na fox\n");
  symlinkSync(join(cwd, "shots"), join(cwd, "link"), "junction");
  expect(await batch("link/results.csv", "--out", "shots")).toMatchObject({
    code: 2,
    stderr: has("its own sheet"),
  });
  expect(await batch("link/results.csv", "--out", "x".repeat(300))).toMatchObject({
    code: 2,
    stderr: has("--out cannot be used"),
  });
  expect(jobs()).toEqual([]);
});

test("the user's pictures are never written over: not a name in another form, nor a retouched output", async () => {
  const { cwd, write, read, batch, media } = await studio();
  const own = ["cafe\u0301.png", "ΟΔΟΣ.png"];
  for (const name of own) write(`out/${name}`, "mine");
  write("a.csv", "key,prompt,job_type,num_images\ncafé,a,,\nοδοσ,b,,\ntwo,c,nanobanana_t2i,2\n");
  await batch("a.csv");
  expect(media().filter((name) => /_[\da-f]{8}\.png/.test(name))).toHaveLength(2);

  write("out/two-1.png", "retouched");
  rmSync(join(cwd, "out/two-2.png"));
  await batch("a.csv");
  expect([...own, "two-1.png"].map((name) => read(`out/${name}`))).toEqual(["mine", "mine", "retouched"]);
  expect(media()).toContain("two-2.png");
});

test("a real run removes the demo's stand-ins, but not a picture that the user has put in the place of one", async () => {
  const { write, read, batch, media } = await studio();
  write("a.csv", "key,prompt\na,a\nb,b\n");
  await batch("a.csv", "--demo");
  write("out/a.png", "mine");
  await batch("a.csv");
  expect([read("out/a.png"), media().length]).toEqual(["mine", 3]);
});

test("the folder's total counts rows that were replaced, and not a job that was cancelled", async () => {
  const { backend, user, write, read, batch, inoue, jobs } = await studio();
  write("a.txt", "a fox\n");
  await batch("a.txt");
  write("a.txt", "an owl\na cat\n");
  backend.steer({ status: "running" });
  const running = batch("a.txt", "--json");
  await until(() => jobs().length === 3);
  await inoue("jobs", "cancel", jobs()[1].id);
  expect((await running).value).toMatchObject({ credits_spent: 5, credits_total: 10 });

  expect((await batch("a.txt", "--json")).value).toMatchObject({ credits_spent: 0, credits_total: 10 });
  expect(read("out/index.html")).toContain("10 credits, of which 5 went on earlier takes and rows");
  expect(backend.balances.get(user.id)).toBe(4990);
});

test("a batch that the wallet or --max-credits stops says why, and what would help", async () => {
  const { write, batch } = await studio({ credits: 12 });
  write("a.txt", lines(4));
  const limited = await batch("a.txt", "--max-credits", "5");
  expect(limited.stdout).toMatch(/Stopped: --max-credits is 5.*raise --max-credits/s);
  expect(limited.stdout).not.toMatch(/same command/);
  expect((await batch("a.txt")).stdout).toMatch(
    /2 done.*Stopped: .*402.*The wallet has run out. Add credits/s,
  );
});

test("a colleague is told whose folder it is, and what can be done", async () => {
  const { backend, write, batch } = await studio();
  write("a.txt", "a fox\n");
  await batch("a.txt");
  vi.stubEnv("INOUE_ACCESS_TOKEN", await backend.createToken());
  expect(await batch("a.txt")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/is another user's.*You are \S+@example.com.*choose another --out/s),
  });
});

test("a storage host whose certificate is not trusted stops the ordering, and loses nothing", async () => {
  const { backend, write, read, batch, jobs, media } = await studio();
  const untrusted = await localBackend({ tls: await createCertificate() });
  const mend = backend.stub("assets.getUrl", { url: `${untrusted.url}/file`, expires_in: 60 });
  write("a.csv", `key,prompt\n${[..."abcdefghijkl"].map((key) => `${key},${key}`).join("\n")}`);
  const { code, stdout } = await batch("a.csv", "--concurrency", "2");
  expect([code, jobs().length <= 3]).toEqual([1, true]);
  expect(stdout).toContain("NODE_EXTRA_CA_CERTS");
  expect(stdout).not.toContain("--retry-failed");

  mend();
  write("out/a.png", "fetched by hand");
  expect((await batch("a.csv")).code).toBe(0);
  expect([jobs().length, media().length, read("out/a.png")]).toEqual([12, 13, "fetched by hand"]);
});
