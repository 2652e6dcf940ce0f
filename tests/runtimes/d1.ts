// Miniflare is Cloudflare's own way to run a Worker in workerd with a D1 database. It needs Node 22.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { nodeBinary } from "../support/node-builds.ts";
import { scratchFolder, start } from "../support/processes.ts";
import { installed } from "./binaries.ts";
import { bundle } from "./stage.ts";

const launcher = `
const { Miniflare, convertV4MiniflareOptions } = require(${JSON.stringify(installed("miniflare"))});
const miniflare = new Miniflare(convertV4MiniflareOptions({
  modules: true,
  scriptPath: "worker.js",
  compatibilityDate: "2025-06-01",
  host: "127.0.0.1",
  port: 0,
  cf: false,
  d1Databases: ["DB"],
  r2Buckets: ["BUCKET"],
  resourcePersistencePath: "data",
  ...JSON.parse(process.argv[1]),
}));
miniflare.ready.then((url) => console.log("listening on " + url.origin));
process.stdin.resume().on("end", () => miniflare.dispose().then(() => process.exit()));`;

/** Runs a Worker, with `env.DB` and `env.BUCKET`, until the test ends. Those keep their data in `cwd`. */
export async function startWithD1(source, bindings = {}, { cwd = scratchFolder(), ...options } = {}) {
  writeFileSync(join(cwd, "worker.js"), await bundle(source));
  const args = ["--eval", launcher, JSON.stringify({ bindings, ...options })];
  const { child, output, exited } = start(nodeBinary(22), args, { cwd });
  // A kill would leave workerd behind. Miniflare itself kills it, with no time to finish anything.
  async function kill() {
    child.stdin.end();
    await exited;
  }
  onTestFinished(kill);
  await vi.waitUntil(() => output.stdout.includes("listening on") || child.exitCode !== null, 60_000);
  expect(output.stdout, output.stderr).toContain("listening on");
  return { url: output.stdout.match(/listening on (\S+)/)[1], output, kill };
}
