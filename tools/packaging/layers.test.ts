import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../workspace.ts";

const source = join(root, "packages/core/src");
const folderOf = (path) => (path.includes(sep) ? path.split(sep)[0] : undefined);

test("core's folders import only from those that docs/architecture.md lists below them", () => {
  const rows = readFileSync(join(root, "docs/architecture.md"), "utf8").match(/^\| `\w+\/`.*? \|/gm);
  const levels = new Map(rows.flatMap((row, index) => row.match(/\w+/g).map((folder) => [folder, index])));
  const files = readdirSync(source, { recursive: true }).filter((path) =>
    /(?<!\.test|\.fixture)\.ts$/.test(path),
  );
  expect(new Set(files.flatMap((path) => folderOf(path) ?? []))).toEqual(new Set(levels.keys()));

  const upwards = files.filter(folderOf).flatMap((path) =>
    [...readFileSync(join(source, path), "utf8").matchAll(/from "(\..+?)"/g)]
      .map(([, imported]) => folderOf(relative(source, join(source, dirname(path), imported))))
      .filter(
        (folder) => folder && folder !== folderOf(path) && levels.get(folder) <= levels.get(folderOf(path)),
      )
      .map((folder) => `${path} imports from ${folder}`),
  );
  expect(upwards).toEqual([]);
});
