import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, scratchFolder, start } from "../support/processes.ts";

/** The packed tarballs of these packages. */
export function tarballs(...names) {
  const files = readdirSync(join(root, "tarballs"));
  return names.map((name) =>
    join(
      root,
      "tarballs",
      files.find((file) => file.startsWith(`inoue-ai-${name}-`)),
    ),
  );
}

export const everyPackage = [
  "core",
  "fetch-adapter",
  "nest-module",
  "node-adapter",
  "queues",
  "stores",
  "testing",
];

// A user's shell has none of the settings that pnpm hands to its scripts, nor this workspace on its path.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_|pnpm_|NODE_PATH$)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(root))
    .join(":"),
  NEXT_TELEMETRY_DISABLED: "1",
};

/** A project outside the checkout. `run` fails the test, with the command's output, unless it exits 0. */
export function consumer({ from, type = "commonjs", variables } = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type }));
  for (const source of [from ?? []].flat()) {
    cpSync(join(root, source), cwd, {
      recursive: true,
      filter: (path) => !/(node_modules|dist|\.turbo|\.env)$/.test(path),
    });
  }
  const launch = (command, ...args) => start(command, args, { cwd, env: { ...env, ...variables } });
  async function run(command, ...args) {
    const { code, stdout, stderr } = await launch(command, ...args).exited;
    expect(code, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
    return stdout + stderr;
  }
  return {
    cwd,
    launch,
    run,
    install: (...args) => run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args),
  };
}
