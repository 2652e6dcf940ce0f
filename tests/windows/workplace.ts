import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { until, workplace } from "../cli/setup.ts";
import { scratchFolder } from "../support/processes.ts";
import { isWine, node, startProgram, windowsPath } from "./programs.ts";

/** Where install.ts has installed the packages. */
export const project = inject("project");
const bin = join(project, "node_modules/@inoue-ai/cli/bin/inoue.js");

/** Starts a Windows program, which is killed when the test ends. */
export function start(words, options) {
  const program = startProgram(words, { ...options, logs: scratchFolder() });
  onTestFinished(program.kill);
  return program;
}

/** As `workplace`, but each program runs on Windows. The local Backend stays in the test's own process. */
export async function windowsWorkplace(options) {
  const place = await workplace(options);
  const { cwd, env } = place;
  env.XDG_CONFIG_HOME = windowsPath(env.XDG_CONFIG_HOME);
  const run = (words, more) => start(words, { cwd, env: { ...env, ...more } });
  const launch = (args, more) => run([node, windowsPath(bin), ...args], more);

  /** Runs a module that has `fs`, `sleep`, the exports of the node adapter, and a `client`. */
  function script(source) {
    const path = join(scratchFolder(), "script.mjs");
    writeFileSync(
      path,
      `import fs from "node:fs";
      import { createRequire } from "node:module";
      import { setTimeout as sleep } from "node:timers/promises";
      const require = createRequire(${JSON.stringify(windowsPath(join(project, "script.js")))});
      const { fileJournal, fileSession, nodeTransport, saveAsset } = require("@inoue-ai/node-adapter");
      const { INOUE_BASE_URL: baseUrl, INOUE_ACCESS_TOKEN: accessToken } = process.env;
      const client = new (require("@inoue-ai/core").InoueClient)({ baseUrl, accessToken, transport: nodeTransport() });
      ${source}`,
    );
    return run([node, windowsPath(path)]);
  }

  return {
    ...place,
    launch,
    script,
    inoue: (...args) => launch(args).exited,
    async json(...args) {
      const result = await launch([...args, "--json"]).exited;
      return { ...result, value: JSON.parse(result.stdout) };
    },
    /** Has another program keep a file open until the test ends. Like Excel, it shares the file with nobody. */
    async keepOpen(name) {
      const exclusive = 0x10000000;
      const holder = script(
        `fs.openSync(${JSON.stringify(name)}, ${exclusive}); console.log("open"); await sleep(120_000);`,
      );
      await until(() => holder.output().stdout);
      return holder;
    },
  };
}

/** Makes a new folder the root of a drive, as a USB stick's is. */
export function mountDrive(letter) {
  const folder = scratchFolder();
  if (isWine) {
    const link = join(process.env.WINEPREFIX, "dosdevices", `${letter.toLowerCase()}:`);
    symlinkSync(folder, link);
    onTestFinished(() => rmSync(link));
  } else {
    execFileSync("subst", [`${letter}:`, folder]);
    onTestFinished(() => void execFileSync("subst", [`${letter}:`, "/d"]));
  }
  return folder;
}
