// Writes sdk.mjs.gz: the worker, the recovery and the BullMQ processor of the release f64bd34, from git's history.
// The result is committed, since a shallow clone has no history. Run it with `pnpm tsx tests/fleet/f64bd34/make.ts`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const folder = mkdtempSync(join(tmpdir(), "inoue-"));
const paths = ["packages/core", "packages/node-adapter", "packages/queues", "tsconfig.base.json"];
const cwd = join(import.meta.dirname, "../../..");
const input = execFileSync("git", ["archive", "f64bd34", ...paths], { cwd, maxBuffer: 2 ** 26 });
execFileSync("tar", ["-x", "-C", folder], { input });

const contents = `
  export { InoueClient, runStep, startRecovery, startWorker } from "@inoue-ai/core";
  export { nodeTransport } from "./packages/node-adapter/src/index.ts";
  export { enqueueJob, jobProcessor } from "./packages/queues/src/bullmq.ts";`;
const { outputFiles } = buildSync({
  stdin: { contents, resolveDir: folder },
  absWorkingDir: folder,
  alias: { "@inoue-ai/core": "./packages/core/src/index.ts" },
  ...{ bundle: true, platform: "node", format: "esm", target: "es2022", write: false },
});
writeFileSync(join(import.meta.dirname, "sdk.mjs.gz"), gzipSync(outputFiles[0].contents));
rmSync(folder, { recursive: true });
