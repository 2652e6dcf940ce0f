import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, startNode } from "../support/processes.ts";

const folder = join(root, "tests/released");
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const entries = readdirSync(folder, { withFileTypes: true });
const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
const pinned = entries.flatMap(({ name }) => name.match(/^(.+)\.sha256$/)?.[1] ?? []);

/** Git may check a file out with Windows line ends. */
const read = (...path) => readFileSync(join(folder, ...path), "utf8").replaceAll("\r\n", "\n");

test("each release has its programs and their hashes", () => {
  expect(folders).toContain("dd8ed9c");
  expect(pinned.sort()).toEqual(folders.sort());
});

describe.each(folders)("the programs written against %s", (release) => {
  test("are as they were written", () => {
    const hashes = readdirSync(join(folder, release)).map(
      (name) => `${createHash("sha256").update(read(release, name)).digest("hex")}  ${name}`,
    );

    expect(hashes.sort()).toEqual(read(`${release}.sha256`).trim().split("\n").sort());
  });

  test("compile strictly against the built declarations", { timeout: 120_000 }, async () => {
    expect(await startNode([tsc, "--project", join(folder, release)]).exited).toMatchObject({
      code: 0,
      stdout: "",
    });
  });
});
