import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { png, until } from "../cli/setup.ts";
import { mountDrive, windowsWorkplace } from "./workplace.ts";

const batch = (sheet, out) => ["batch", sheet, "--type", "flux2_pro_t2i", "--yes", "--out", out];
const sheetOf = (...keys) => `key,prompt\r\n${keys.map((key, at) => `${key},picture ${at}\r\n`).join("")}`;

test("a batch that is killed and run again pays for each row once", async () => {
  const { write, launch, inoue, jobs, media } = await windowsWorkplace();
  write("shots.csv", sheetOf(..."abcdef"));
  const first = launch([...batch("shots.csv", "out"), "--concurrency", "2"]);
  await until(() => jobs().length >= 3);
  await first.kill();
  expect(await inoue(...batch("shots.csv", "OUT"))).toMatchObject({ code: 0 });
  expect([jobs().length, media()]).toEqual([6, [..."abcdef"].map((key) => `${key}.png`)]);
});

test("with results.csv open in Excel, a batch still saves its pictures and reports what it spent", async () => {
  const { write, inoue, keepOpen, media, read } = await windowsWorkplace();
  write("shots.csv", sheetOf("a"));
  await inoue(...batch("shots.csv", "out"));
  const excel = await keepOpen("out\\results.csv");
  write("shots.csv", sheetOf("a", "b"));
  const { stdout, stderr } = await inoue(...batch("shots.csv", "out"));
  expect(stdout).toMatch(/2 done.*\b(5|10) credits/s);
  expect(stdout + stderr).toMatch(/results\.csv.*open in another program/);
  expect(media()).toEqual(["a.png", "b.png"]);

  await excel.kill();
  expect(await inoue(...batch("shots.csv", "out"))).toMatchObject({ code: 0 });
  expect(read("out/results.csv")).toContain("b.png");
});

test("a batch refuses --out why? before it pays, and works in a drive's root", async () => {
  const { write, inoue, jobs } = await windowsWorkplace();
  write("shots.csv", sheetOf("a"));
  expect(await inoue(...batch("shots.csv", "why?"))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no "?"'),
  });
  expect(jobs()).toEqual([]);
  const drive = mountDrive("T");
  expect(await inoue(...batch("shots.csv", "T:\\"))).toMatchObject({ code: 0 });
  expect(readdirSync(drive)).toEqual(expect.arrayContaining(["a.png", "index.html", "results.csv"]));
});

test("a batch does not write over its own sheet under a name in another case", async () => {
  const { write, inoue, read, jobs } = await windowsWorkplace();
  write("first.csv", sheetOf("a"));
  await inoue(...batch("first.csv", "Shots"));
  write("Shots/results.csv", sheetOf("a", "b"));
  expect(await inoue(...batch("Shots\\results.csv", "shots"))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("its own sheet"),
  });
  expect([read("Shots/results.csv"), jobs().length]).toEqual([sheetOf("a", "b"), 1]);
});

test("keys that Windows would take for one name, for a device or for the user's picture each get a file", async () => {
  const { write, inoue, media, read } = await windowsWorkplace();
  const own = ["cafe\u0301.png", "ΟΔΟΣ.png"];
  for (const name of own) write(`out/${name}`, png);
  write("shots.csv", sheetOf("caf\u00e9", "οδοσ", "a?", "a*", "con"));
  expect(await inoue(...batch("shots.csv", "out"))).toMatchObject({ code: 0 });
  expect(new Set(media().map((name) => name.normalize().toUpperCase())).size).toBe(7);
  for (const name of own) expect(read(`out/${name}`)).toBe(String(png));
});

test("a batch works in a folder whose path is longer than 260 characters", async () => {
  const { write, inoue, cwd } = await windowsWorkplace();
  const out = Array(3).fill("x".repeat(100));
  write("shots.csv", sheetOf("a"));
  expect(await inoue(...batch("shots.csv", out.join("\\")))).toMatchObject({ code: 0 });
  expect(existsSync(join(cwd, ...out, "a.png"))).toBe(true);
});
