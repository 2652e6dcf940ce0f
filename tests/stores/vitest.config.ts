import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "install-servers.ts",
    testTimeout: 90_000,
    hookTimeout: 90_000,
    // A use of a driver that its next major will refuse fails here first.
    execArgv: ["--throw-deprecation"],
    fileParallelism: false,
    server: { deps: { external: [/packages\/[\w-]+\/dist\//, /\.samples\//] } },
  },
});
