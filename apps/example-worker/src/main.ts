import { parseArgs } from "node:util";
import { readConfig } from "./config.js";
import { startDemo } from "./demo-backend.js";
import { explain } from "./explain.js";
import { runService } from "./service.js";

const shutdown = new AbortController();
// Ctrl-C under a package manager arrives twice, so the listener stays. `stop` ends within its grace.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => shutdown.abort());

try {
  const { values, positionals } = parseArgs({
    // pnpm passes on the "--" that npm needs.
    args: process.argv.slice(2).filter((argument) => argument !== "--"),
    options: { serve: { type: "boolean", default: false }, help: { type: "boolean" } },
    allowPositionals: true,
  });
  const orders = { jobIds: positionals, serve: values.serve, shutdown: shutdown.signal };

  const { backend, ...config } = readConfig();
  if (values.help) {
    console.log("Usage: example-worker [--serve] [job id...]. The settings are listed in .env.example");
  } else if (backend && config.redisUrl) {
    // BullMQ takes a while to load, so only this branch loads it.
    const { runFleet } = await import("./fleet.js");
    await runFleet({ ...config, ...backend }, orders);
  } else if (backend) {
    await runService({ ...config, ...backend }, orders);
  } else {
    const demo = await startDemo();
    const jobIds = [...demo.jobIds, ...positionals];
    await runService({ ...config, ...demo.config }, { ...orders, jobIds }).finally(demo.close);
  }
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
