// The tests that need no build: every package's name leads to its source.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { packages, root } from "./tools/workspace.ts";

const alias = packages.flatMap((folder) => {
  const { name, exports = {} } = JSON.parse(
    readFileSync(join(root, "packages", folder, "package.json"), "utf8"),
  );
  return Object.keys(exports).map((subpath) => ({
    find: new RegExp(`^${name}${subpath.slice(1)}$`),
    replacement: join(root, "packages", folder, "src", subpath === "." ? "index.ts" : `${subpath}.ts`),
  }));
});

export default defineConfig({
  resolve: { alias },
  test: {
    include: [
      "packages/*/src/**/*.test.ts",
      "tests/*simulator/patches.test.ts",
      "tests/generate/{submit,order-states,one-job-a-key}.test.ts",
    ],
    testTimeout: 30_000,
  },
});
