import { linkSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkOutFolder } from "../../packages/cli/src/saving/check-out.ts";
import { replaceFile } from "../../packages/cli/src/saving/replace-file.ts";
import { foldName, isSameFile } from "../../packages/cli/src/saving/same-name.ts";
import { scratchFolder } from "../support/processes.ts";

test.each([
  ["Cat.png", "cat.PNG"],
  ["caf\u00e9", "cafe\u0301"],
  ["ΟΔΟΣ", "οδοσ"],
  ["οδος", "οδοσ"],
  ["STRA\u1e9eE", "strasse"],
  ["9.41\u202fAM", "9.41 AM"],
  ["shots. ", "shots"],
])("the names %s and %s count as one", (one, other) => {
  expect(foldName(one)).toBe(foldName(other));
});

test("names that differ in an accent or a digit stay apart", () => {
  const names = ["cafe", "café", "cafè", "a1", "a¹", "a_1", ".", ".."];
  expect(new Set(names.map(foldName)).size).toBe(names.length);
});

test("a file is known under another of its names, and not by its content", () => {
  const folder = scratchFolder();
  const [one, link, twin] = ["one", "link", "twin"].map((name) => join(folder, name));
  for (const path of [one, twin]) writeFileSync(path, "same");
  linkSync(one, link);
  expect([link, twin, join(folder, "none")].map((path) => isSameFile(one, path))).toEqual([
    true,
    false,
    false,
  ]);
});

test("replaceFile leaves the new content, with the given mode, and nothing beside it", async () => {
  const folder = scratchFolder();
  const path = join(folder, "table.csv");
  writeFileSync(path, "old");
  await replaceFile(path, "new", { mode: 0o600 });
  expect(readFileSync(path, "utf8")).toBe("new");
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder)).toEqual(["table.csv"]);
});

test("the check of --out makes nothing, and names what is wrong", async () => {
  const folder = scratchFolder();
  await checkOutFolder(join(folder, "new/deeper"));
  writeFileSync(join(folder, "file"), "");
  await expect(checkOutFolder(join(folder, "file/below"))).rejects.toThrow(
    /file is a file, and not a folder/,
  );
  await expect(checkOutFolder(join(folder, "x".repeat(300)))).rejects.toThrow(/too long a name/);
  await expect(checkOutFolder(folder, "x".repeat(300))).rejects.toThrow(/too long a name/);
  expect(readdirSync(folder)).toEqual(["file"]);
});
