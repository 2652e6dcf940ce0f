import { renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { setup as installRedis } from "../fleet/install-redis.ts";
import { startRedis } from "../fleet/redis.ts";
import { consumer, everyPackage, tarballs } from "./consumer.ts";

beforeAll(installRedis);

test.each([
  ["10.0.0", "commonjs", 5],
  [10, "commonjs", 6],
  [11, "commonjs", 5],
  [12, "module", 6],
  [12, "commonjs", 6],
])(
  "a Nest %s app (%s) runs a job on both platforms, and a fleet on BullMQ %s",
  async (major, type, bullmq) => {
    const variables = { REDIS_URL: (await startRedis()).url };
    const { cwd, install, launch, run } = consumer({
      from: "tests/installs/consumers/nest",
      type,
      variables,
    });
    const nest = ["common", "core", "platform-express", "platform-fastify", "terminus"].map(
      (name) => `@nestjs/${name}@${major}`,
    );
    // Nest 12 is ESM-only itself, which Jest's CommonJS mode cannot load.
    const jest = Number.parseInt(major, 10) < 12 ? ["jest@30"] : [];
    await install(
      ...tarballs(...everyPackage),
      ...nest,
      ...jest,
      major === "10.0.0" ? "reflect-metadata@0.1" : "reflect-metadata",
      "rxjs",
      "typescript@5.9",
      "@types/node@20",
    );
    await run("npx", "tsc");

    const fleetRefuses = async (name) =>
      expect(await launch("node", "dist/fleet-main.js").exited).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(`InoueFleetModule cannot load ${name}: install`),
      });
    const queues = join(cwd, "node_modules/@inoue-ai/queues");
    renameSync(queues, `${queues}-away`);
    expect(await run("node", "dist/main.js")).toContain("express and fastify");
    await fleetRefuses("@inoue-ai/queues");
    renameSync(`${queues}-away`, queues);
    await fleetRefuses("bullmq");

    await install(`bullmq@${bullmq}`, ...(bullmq > 5 ? ["ioredis"] : []));
    await run("npx", "tsc", "--noEmit");
    expect(await run("node", "dist/fleet-main.js")).toContain("the fleet stopped first");
    if (jest.length > 0) {
      expect(await run("npx", "jest", "--testMatch", "**/*.spec.cjs")).toMatch(/Tests: +2 passed/);
    }
  },
);
