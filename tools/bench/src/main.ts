// Usage: pnpm bench [section...] [--rounds 40] [--only "inoue node" --only ky] [--profile folder]
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { contenders } from "./contenders.ts";
import { defaultSections, sections } from "./sections/index.ts";

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "40" },
    only: { type: "string", multiple: true },
    profile: { type: "string" },
  },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : defaultSections;
const rounds = Number(values.rounds);
if (!(rounds >= 1) || names.some((name) => !sections[name])) {
  console.error(`Give a number for --rounds, and any of these sections: ${Object.keys(sections).join(", ")}`);
  process.exit(1);
}
if (values.only?.some((name) => !contenders[name])) {
  console.error(`Give --only any of these contenders: ${Object.keys(contenders).join(", ")}`);
  process.exit(1);
}

// pnpm starts this script in the benchmark's folder, two below the root.
const profileFolder = values.profile && resolve("../..", values.profile);

const server = fork(new URL("server/main.js", import.meta.url));
try {
  const [url] = await once(server, "message");
  console.log(
    `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}`,
  );
  for (const name of names) {
    console.log(`\n## ${name}\n`);
    const startedAt = performance.now();
    await sections[name]?.({ url, rounds, only: values.only, profileFolder });
    const seconds = (performance.now() - startedAt) / 1000;
    console.log(`(${seconds.toFixed(0)} s, at a load average of ${loadavg()[0]?.toFixed(1)})`);
  }
} finally {
  server.kill();
}
