import { basename } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** If one of these began last, the run would wait minutes for it alone. */
const longest = ["fleet.test.ts", "crashes-and-outages.test.ts", "neighbours.test.ts"];

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => Number(!longest.includes(basename(moduleId)));
    return (await super.sort(files)).sort((left, right) => rankOf(left) - rankOf(right));
  }
}

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "install-redis.ts",
    testTimeout: 120_000,
    hookTimeout: 90_000,
    // Most of these tests wait on timers.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
    server: { deps: { external: [/packages\/[\w-]+\/dist\//, /\.samples\//] } },
  },
});
