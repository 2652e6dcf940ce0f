import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { consumer, everyPackage, tarballs } from "./consumer.ts";

const strict = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  noEmit: true,
  target: "ES2022",
};

async function project(packages) {
  const { cwd, install, run } = consumer({ from: "tests/installs/consumers/types", type: "module" });
  await install(...packages);
  copyFileSync(join(cwd, "everything.ts"), join(cwd, "everything.cts"));
  return (files, options) => {
    writeFileSync(
      join(cwd, "tsconfig.json"),
      JSON.stringify({ compilerOptions: { ...strict, ...options }, files }),
    );
    return run("npx", "tsc");
  };
}

const domOnly = { lib: ["ES2022", "DOM"], types: [], module: "ESNext", moduleResolution: "Bundler" };
const nodeOnly = { lib: ["ES2022"], types: ["node"], module: "NodeNext" };

describe.each(["5", "latest"])("with TypeScript %s and skipLibCheck off", (version) => {
  test("every package's declarations compile, and core's without the DOM or without Node", async () => {
    const peers = [
      "@types/node@20",
      "undici@7",
      "@opentelemetry/api@1",
      "@nestjs/common@12",
      "@nestjs/core@12",
      "bullmq@6",
      "ioredis@6",
    ];
    const compile = await project([...tarballs(...everyPackage), ...peers, `typescript@${version}`]);
    expect(await compile(["everything.ts", "everything.cts"], nodeOnly)).toBe("");
    expect(await compile(["core.ts"], nodeOnly)).toBe("");
    expect(await compile(["core.ts"], domOnly)).toBe("");
  });
});

test("core's declarations compile with TypeScript 5.0, which does not know `await using`", async () => {
  const compile = await project([...tarballs("core"), "typescript@5.0"]);
  expect(await compile(["core.ts"], domOnly)).toBe("");
});
