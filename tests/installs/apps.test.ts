import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { browse } from "../docs/links.ts";
import { root, start } from "../support/processes.ts";
import { consumer, everyPackage, tarballs } from "./consumer.ts";
import { expectDemo } from "./demo.ts";

const plain = "tests/installs/consumers/plain";
const forPlainApps = () => tarballs("core", "fetch-adapter", "node-adapter", "testing");

function expectManual(cwd) {
  for (const name of everyPackage) {
    const { pages, broken } = browse(join(cwd, "node_modules/@inoue-ai", name, "README.md"));
    expect(broken).toEqual([]);
    expect(pages).toContain(join(cwd, "node_modules/@inoue-ai/core/manual/docs/reference.md"));
  }
}

test("each installed README leads to the manual, and no link from there on is dead", async () => {
  const { cwd, install } = consumer();
  await install(...tarballs(...everyPackage), "--legacy-peer-deps");
  expectManual(cwd);
});

test("an ESM app runs the main job, without the optional peers", async () => {
  const { cwd, install, run } = consumer({ from: plain, type: "module" });
  await install(...forPlainApps());
  expect(["undici", "@opentelemetry"].filter((name) => existsSync(join(cwd, "node_modules", name)))).toEqual(
    [],
  );
  expect(await run("node", "app.mjs")).toBe("scheduled 2\n");
  expect(await run("node_modules/.bin/inoue-backend", "--help")).toContain("--port");
});

test("a CommonJS app runs it, even where require() cannot load ESM", async () => {
  const { install, run } = consumer({ from: plain });
  await install(...forPlainApps(), "undici@7", "@opentelemetry/api@1");
  expect(await run("node", "--no-experimental-require-module", "app.cjs")).toBe("scheduled 3\n");
});

test("a copy of the example worker runs, by the steps of its README", async () => {
  const { cwd, run } = consumer({ from: "apps/example-worker" });
  cpSync(join(root, "tarballs"), join(cwd, "tarballs"), { recursive: true });
  const [installLine] = /^npm install .*$/m.exec(readFileSync(join(cwd, "README.md"), "utf8"));
  await run("sh", "-c", installLine);
  expect(await run("npm", "start")).toMatch(/succeeded.*is disabled/s);
});

test("npm installs every package from a git URL", async () => {
  // A repository of the files as they are now, committed or not.
  const source = consumer();
  const { stdout } = await start("git", ["ls-files", "--cached", "--others", "--exclude-standard"], {
    cwd: root,
  }).exited;
  for (const path of stdout
    .trim()
    .split("\n")
    .filter((file) => existsSync(join(root, file)))) {
    cpSync(join(root, path), join(source.cwd, path));
  }
  await source.run("git", "init", "--quiet");
  await source.run("git", "add", ".");
  await source.run(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=test",
  );

  const { cwd, install, run } = consumer({ from: plain, type: "module" });
  await install(`git+file://${source.cwd}`);
  expectManual(cwd);
  expect(await run("node", "app.mjs")).toBe("scheduled 2\n");
  expect(await run("node_modules/.bin/inoue-backend", "--help")).toContain("--port");
  await expectDemo({ cwd, run });
  await install("@nestjs/common@11", "@nestjs/core@11");
  const nestModule = 'require("@inoue-ai/nest-module").InoueModule.name';
  expect(await run("node", "--input-type=commonjs", "--print", nestModule)).toBe("InoueModule\n");
  // The lock file alone must bring the same again.
  await run("npm", "ci", "--no-audit", "--no-fund", "--prefer-offline");
  expect(await run("node", "app.mjs")).toBe("scheduled 2\n");
});
