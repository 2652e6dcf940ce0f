import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { until } from "../cli/setup.ts";
import { root } from "../support/processes.ts";
import { isWine, node } from "./programs.ts";
import { project, start } from "./workplace.ts";

const page = readFileSync(join(root, "docs/systems.md"), "utf8");
/** If a line did not find its command, npx would ask the registry about it. */
const env = { npm_config_offline: "true" };

/** Wine's cmd cannot run the script that npm writes for a command, so there Node starts the command's own file. */
function withoutNpxUnderWine(line) {
  const packageOf = { inoue: "cli", "inoue-backend": "testing" };
  const direct = (_, name) => `node ../node_modules/@inoue-ai/${packageOf[name]}/bin/${name}.js`;
  return isWine ? line.replace(/npx --no-install (\S+)/, direct) : line;
}

const shells = {
  cmd: ["line.cmd", "cmd", "/c"],
  powershell: ["line.ps1", "powershell", "-NoProfile", "-ExecutionPolicy", "Bypass", "-File"],
};
/** Wine has no PowerShell. */
const shellNames = isWine ? ["cmd"] : Object.keys(shells);

/** Runs a line of the page, in a new folder of the project. */
function runLine(shell, folder, line) {
  const cwd = join(project, `${folder}-${shell}`);
  const [file, ...words] = shells[shell];
  mkdirSync(cwd);
  writeFileSync(join(cwd, file), `${withoutNpxUnderWine(line)}\r\n`);
  return { cwd, ...start([...words, file], { cwd, env }) };
}

test.each(shellNames)("the page's demo runs in %s", async (shell) => {
  const { cwd, exited } = runLine(shell, "demo", /^npx .* --demo$/m.exec(page)[0]);
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining("6 rows: 6 done") });
  expect(readdirSync(join(cwd, "inoue-demo"))).toEqual(
    expect.arrayContaining(["dusk.png", "waves.mp4", "index.html"]),
  );
});

test.each(shellNames)("the page's line for .env, run in %s, writes a file that Node loads", async (shell) => {
  const line = /^npx .* --out \.env$/m.exec(page)[0].replace("--jobs", "--port 0 --jobs");
  const { cwd, pid } = runLine(shell, "env", line);
  // The Backend is the shell's grandchild. Under Wine it ends with the run's Windows.
  if (!isWine) onTestFinished(() => void spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]));
  await until(
    () =>
      existsSync(join(cwd, ".env")) && readFileSync(join(cwd, ".env"), "utf8").includes("INOUE_ACCESS_TOKEN"),
  );

  const status = [node, "--env-file=.env", "../node_modules/@inoue-ai/cli/bin/inoue.js", "status"];
  // With an empty file, the command would have no login, and would send nothing.
  expect(await start(status, { cwd, env: { XDG_CONFIG_HOME: "config" } }).exited).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Backend +http:\/\/127\.0\.0\.1/),
  });
});
