import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { until, workplace } from "./setup.ts";

test("a studio's week: a trial, all pictures, five redone through a kill, and the approved rows' videos", async () => {
  const { backend, cwd, user, write, read, launch, jobs, media } = await workplace();
  const shots = Array.from({ length: 8 }, (_, at) => `s${at + 1}`);
  const writeSheet = (edited, approved) => {
    const pictures = shots.map(
      (key) => `${key},flux2_pro_t2i,${key} ${edited.includes(key) ? "at dawn" : "at dusk"},,`,
    );
    const videos = shots.map(
      (key) => `${key}-video,kling_2_6_i2v,${key} moves,@${key},${approved.includes(key) ? "yes" : ""}`,
    );
    write("shots.csv", ["key,job_type,prompt,reference,approved", ...pictures, ...videos].join("\n"));
  };
  const start = (...flags) =>
    launch(["batch", "shots.csv", "--out", "out", "--yes", "--concurrency", "8", ...flags]);
  const paid = () => 5000 - (backend.balances.get(user.id) ?? 5000);
  const figure = (pattern, text) => Number(pattern.exec(text)?.[1].replace(",", ""));
  const priceIn = (text) => figure(/Price: at most ([\d,]+) credits/, text);
  async function step(price, ...flags) {
    const before = paid();
    const { code, stdout, stderr } = await start(...flags).exited;
    expect(code, stderr).toBe(0);
    expect([priceIn(stderr), figure(/This run spent ([\d,]+)/, stdout), paid() - before]).toEqual([
      price,
      price,
      price,
    ]);
    expect(figure(/ · ([\d,]+) credits/, read("out/index.html"))).toBe(paid());
    return stdout;
  }

  writeSheet([], []);
  expect(await step(15, "--limit", "3")).toContain("3 done, 13 skipped");
  expect(media()).toEqual(["s1.png", "s2.png", "s3.png"]);
  await step(25, "--where", "job_type=flux2_pro_t2i");
  const firstTake = readFileSync(join(cwd, "out/s1.png"));

  // It is killed with one new take saved, one on its way, and three not yet ordered.
  writeSheet(["s1", "s4"], []);
  const redo = ["--redo", "s1,s2,s3,s4,s5"];
  const calm = backend.inject(({ operation }) =>
    operation === "jobs.get" && jobs().length === 10 ? { delayMs: 20_000 } : undefined,
  );
  const killed = start(...redo, "--concurrency", "1");
  await until(
    () => media().length === 9 && / take 2 of s2","state":"ordered"/.test(read("out/journal.jsonl")),
  );
  killed.child.kill("SIGKILL");
  expect(priceIn((await killed.exited).stderr)).toBe(25);
  calm();
  await step(15, ...redo);
  expect(paid()).toBe(40 + 25);
  expect(readFileSync(join(cwd, "out/s1.png"))).toEqual(firstTake);

  writeSheet(["s1", "s4"], ["s1", "s7"]);
  expect(await step(100, "--where", "approved=yes")).toContain("10 done, 6 skipped");
  const sourceOf = (prompt) => {
    const { input_json } = jobs().find((job) => job.input_json.prompt === prompt);
    return Buffer.from(backend.state.files.get(input_json.reference_asset_ids[0]).bytes);
  };
  expect(sourceOf("s1 moves")).toEqual(readFileSync(join(cwd, "out/s1-take2.png")));
  expect(sourceOf("s7 moves")).toEqual(readFileSync(join(cwd, "out/s7.png")));
  expect([jobs().length, media().length]).toEqual([15, 15]);
});
