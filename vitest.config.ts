import { readFileSync } from "node:fs";
import { defineConfig, type TestUserConfig } from "vitest/config";
import { parseCLI } from "vitest/node";

/** The long tests, by file and name. `pnpm test` skips them, and `pnpm test:soak` runs them, one at a time. */
const soaks = {
  "tests/faults/chaos.test.ts": "10,000 calls in chaos",
  "tests/faults/retries.test.ts": "10,000 calls on one signal",
  "tests/client/download.test.ts": "200 files come whole",
  "tests/client/many-waits.test.ts": "every wait ends rightly",
  "tests/generate/lost-answer.test.ts": "fewer jobs than it counts",
  "tests/generate/killed-batch.test.ts": "a batch of 200 on a bad day",
  "tests/cli/killed-batch.test.ts": "40 rows of pictures and their videos",
  "tests/order-simulator/safeguards.test.ts": "of orders breaks without",
  "tests/order-simulator/crowds.test.ts": "on the virtual clock,",
  "tests/cli/studio-week.test.ts": "a studio's week",
  "tests/worker/fleet.test.ts": "four processes share 500 jobs",
};
const soakNames = Object.values(soaks).join("|");

/** These race real timers of under a second. They mostly wait, and run first, so that no compiler runs beside them. */
const timed = [
  "tests/worker/*.test.ts",
  "tests/faults/*.test.ts",
  "tests/generate/{generate,lost-answer,batch}.test.ts",
  "tests/client/{download,session,shared-session,storage-edges,upload,upload-streams}.test.ts",
  "tests/observability/secrets.test.ts",
  "tests/{conformance,transport-options}.test.ts",
];

const everyFile = ["{packages,apps}/*/src/**/*.test.ts", "tools/**/*.test.ts", "tests/**/*.test.ts"];
// These fetch what they need, and have commands of their own.
const elsewhere = [
  "**/node_modules/**",
  "tests/runtimes/**",
  "tests/installs/**",
  "tests/fleet/**",
  "tests/stores/**",
  "tests/windows/**",
];

const shared = {
  testTimeout: 30_000,
  hookTimeout: 30_000,
  execArgv: ["--expose-gc"],
  // Tests run the built packages as Node would, untouched by Vite.
  server: { deps: { external: [/packages\/[\w-]+\/dist\//] } },
} satisfies TestUserConfig;

const projects = [
  {
    test: {
      ...shared,
      name: "timed",
      include: timed,
      exclude: elsewhere,
      maxWorkers: 3,
      sequence: { groupOrder: 1 },
    },
  },
  {
    test: {
      ...shared,
      name: "others",
      include: everyFile,
      exclude: [...elsewhere, ...timed],
      typecheck: {
        enabled: true,
        include: ["tests/types/*.test-d.ts"],
        tsconfig: "tests/types/tsconfig.json",
      },
      maxWorkers: 3,
      sequence: { groupOrder: 2 },
    },
  },
];

function soakRun(): TestUserConfig {
  // A soak that has moved to another file would be run by neither command.
  for (const [file, name] of Object.entries(soaks)) {
    if (!readFileSync(new URL(file, import.meta.url), "utf8").includes(name)) {
      throw new Error(`${file} has no test "${name}": correct the soaks in vitest.config.ts`);
    }
  }
  return { ...shared, include: Object.keys(soaks), testNamePattern: soakNames, fileParallelism: false };
}

export default defineConfig(({ mode }) => {
  if (mode === "soak") return { test: soakRun() };
  const { filter } = parseCLI(["vitest", ...process.argv.slice(2)], { allowUnknownOptions: true });
  // Whoever names a file gets all of it.
  if (filter.length > 0) return { test: { projects } };
  return { test: { projects, testNamePattern: new RegExp(`^(?!.*(${soakNames}))`, "s") } };
});
