import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { packages } from "../workspace.ts";
import { installAdvice } from "./install-line.ts";

const files = packages.map((name) => `inoue-ai-${name}-0.1.1.tgz`);
const forTheCommand = ["core", "node-adapter", "testing", "cli"].map((name) => `inoue-ai-${name}-0.1.1.tgz`);

/** What npm is given when a shell reads the line. tests/windows has a real npm run it in cmd. */
function argumentsOf(advice) {
  const script = `npm() { printf '%s\\n' "$@"; }; ${/^npm install .*/m.exec(advice)[0]}`;
  return execFileSync("sh", ["-c", script], { encoding: "utf8" }).trim().split("\n");
}

test("the line installs the command with its peers, and every other package is offered", () => {
  const advice = installAdvice("/home/Zoë's SDK & more (new)", files);
  expect(argumentsOf(advice)).toEqual([
    "install",
    ...forTheCommand.map((file) => `/home/Zoë's SDK & more (new)/${file}`),
  ]);
  for (const file of files) expect(advice).toContain(file);
});

test.each(["/home/$me", "/home/100%", "/home/C#"])(
  "%s, which a shell or npm would misread, is to be copied",
  (folder) => {
    const advice = installAdvice(folder, files);
    expect(advice).toContain(`Copy ${folder} into your project`);
    expect(argumentsOf(advice)).toEqual(["install", ...forTheCommand.map((file) => `./tarballs/${file}`)]);
  },
);
