import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ReferenceReader } from "../../packages/cli/src/input/references.ts";
import { cleanText } from "../../packages/cli/src/sheet/sheet.ts";
import { scratchFolder } from "../support/processes.ts";
import { png } from "./setup.ts";

/** Reads a cell, as the command does, in a folder with these files. */
function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const reader = new ReferenceReader(folder);
  return { folder, read: (cell) => reader.read(cleanText(cell)) };
}

test.each([
  ["Screenshot at 9.41.07\u202fAM.png", "Screenshot at 9.41.07\u202fAM.png"],
  ["Screenshot at 9.41.07\u202fAM.png", "Screenshot at 9.41.07 AM.png"],
  ["caf\u00e9/cre\u0300me.png", "caf\u00e9/cr\u00e8me.png"],
  ["cafe\u0301/logo.png", '"caf\u00e9\\logo.png"'],
  ["Fotos/ΟΔΟΣ.PNG", "fotos/οδοσ.png"],
])("the file %j is found as %j", async (name, cell) => {
  const { read } = folderWith({ [name]: png, "other.png": Buffer.concat([png, png]) });
  expect(await read(cell)).toMatchObject([{ kind: "file", file: { size: png.length } }]);
});

test("an exact name wins, and a name that would pass for two files is refused", async () => {
  const { folder, read } = folderWith({
    "a b.png": png,
    "a\u202fb.png": png,
    "c\u202fd.png": png,
    "c\u00a0d.png": png,
  });
  expect(readdirSync(folder)).toHaveLength(4);
  expect(await read("a b.png")).toMatchObject([{ path: join(folder, "a b.png") }]);
  await expect(read("c d.png")).rejects.toThrow(/could be .+ or .+ Rename one/);
  await expect(read("e.png")).rejects.toThrow("There is no file");
});

test.each([
  ["version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "git lfs pull"],
  ["<!doctype html>\r\n<title>Zugriff verweigert: ungültig</title>", "holds text"],
  [Buffer.from("\ufeffnot found", "utf16le"), "holds text"],
])("text under a picture's name is refused: %j", async (content, cause) => {
  await expect(folderWith({ "logo.png": content }).read("logo.png")).rejects.toThrow(cause);
});

test.each([
  ["photo.heic", "0000001866747970686569630000"],
  ["scan.tif", "49492a0008000000"],
  ["old.bmp", "424d360000000000"],
  ["clip.webm", "1a45dfa39f4286810142"],
  ["clip.mov", "0000001466747970717420200000"],
  ["clip.avi", "52494646c4a10900415649204c495354"],
])("%s is taken, though the SDK has no signature for it", async (name, start) => {
  expect(await folderWith({ [name]: Buffer.from(start, "hex") }).read(name)).toMatchObject([
    { kind: "file" },
  ]);
});
