import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { consumer, tarballs } from "./consumer.ts";

const from = "tests/installs/consumers/stores";

test("the stores install and load with no driver, by import and by require", async () => {
  const { install, run } = consumer({ from });
  await install(...tarballs("core", "stores"));

  expect(await run("node", "load.cjs")).toBe("redis true true\npostgres true true\nd1 true true\n");
  expect(await run("ls", "node_modules")).toBe("@inoue-ai\n");
});

test("the newest drivers and Cloudflare's own types fit the stores", async () => {
  const { cwd, install, run } = consumer({ from, type: "module" });
  const newest = [
    "ioredis",
    "redis",
    "pg",
    "@types/pg",
    "typeorm",
    "@electric-sql/pglite",
    "@cloudflare/workers-types",
    "typescript",
  ];
  await install(...tarballs("core", "stores"), "@types/node@20", ...newest.map((name) => `${name}@latest`));
  const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: true, noEmit: true };

  for (const [file, types] of [
    ["drivers.ts", "node"],
    ["worker.ts", "@cloudflare/workers-types"],
  ]) {
    const compilerOptions = {
      ...strict,
      target: "ES2022",
      lib: ["ESNext"],
      module: "NodeNext",
      types: [types],
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
    expect(await run("npx", "tsc")).toBe("");
  }
});
