import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "install-redis.ts",
    testTimeout: 90_000,
    hookTimeout: 90_000,
    // Most of these tests wait on timers.
    maxWorkers: 3,
    server: { deps: { external: [/packages\/[\w-]+\/dist\//, /\.samples\//] } },
  },
});
