import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "tarballs.ts",
    testTimeout: 900_000,
    fileParallelism: false,
  },
});
