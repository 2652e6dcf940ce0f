import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages, root } from "../workspace.ts";

const manifest = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

test("the root lists each package and its dependencies, because a git install fetches only the root's", () => {
  const needed = Object.assign({}, ...packages.map((name) => manifest(`packages/${name}`).dependencies));
  for (const name of packages) needed[`@inoue-ai/${name}`] = `file:packages/${name}`;
  expect(manifest(".").dependencies).toEqual(needed);
});

test("core has no dependencies, and the packages share one version", () => {
  expect(manifest("packages/core").dependencies).toBeUndefined();
  expect(new Set(packages.map((name) => manifest(`packages/${name}`).version)).size).toBe(1);
});
