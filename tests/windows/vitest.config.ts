import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "install.ts",
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    server: { deps: { external: [/packages\/[\w-]+\/dist\//] } },
  },
});
