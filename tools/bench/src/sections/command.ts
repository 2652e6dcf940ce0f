import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { benchFolder } from "../processes.ts";
import { printTable, times } from "../report.ts";
import type { Run } from "../run.ts";
import { inRounds, median } from "../turns/rounds.ts";

const bin = join(benchFolder, "../../packages/cli/bin/inoue.js");
/** The first shows what a run costs before it has any rows. */
const sizes = [2, 10_000, 100_000];

/** How soon the `inoue` command starts, and how the cost of a row grows in a sheet that is ten times as long. */
export async function command({ rounds }: Run): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "inoue-bench-"));
  try {
    await startUp(folder, rounds);
    await dryRuns(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function timed(args: string[], expected: string): Promise<number> {
  const startedAt = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args);
  if (!stdout.includes(expected)) throw new Error(`${args.join(" ")} printed: ${stdout}`);
  return performance.now() - startedAt;
}

async function startUp(folder: string, rounds: number): Promise<void> {
  const empty = join(folder, "empty.cjs");
  await writeFile(empty, "");
  const runs = await inRounds(rounds, ["help", "empty"], (name) =>
    name === "help" ? timed([bin, "--help"], "Usage: inoue") : timed([empty], ""),
  );
  const [help = [], bare = []] = [runs.get("help"), runs.get("empty")];
  const ratio = median(help.map((ms, round) => ms / (bare[round] as number)));
  printTable(
    ["`inoue --help` (ms)", "An empty Node process (ms)", "Median ratio"],
    [[median(help).toFixed(0), median(bare).toFixed(0), times(ratio)]],
  );
}

async function dryRuns(folder: string): Promise<void> {
  for (const size of sizes) await writeFile(join(folder, `${size}.csv`), sheetOf(size));
  const runs = await inRounds(3, sizes, (size) => {
    const args = ["batch", join(folder, `${size}.csv`), "--demo", "--dry-run", "--out", join(folder, "out")];
    return timed([bin, ...args], `${size.toLocaleString("en-US")} to order`);
  });
  const [fixedMs = 0, ...longer] = sizes.map((size) => median(runs.get(size) ?? []));
  const figures = longer.map((ms, at) => {
    const size = sizes[at + 1] as number;
    return { size, ms, perRow: (ms * 1000) / size, netPerRow: ((ms - fixedMs) * 1000) / size };
  });
  const [shorter] = figures as [(typeof figures)[0]];
  printTable(
    [
      "Rows in a dry run",
      "Time (s)",
      "Per row (µs)",
      "Against the shorter",
      "Without start-up (µs)",
      "Against the shorter",
    ],
    figures.map(({ size, ms, perRow, netPerRow }) => [
      String(size),
      (ms / 1000).toFixed(2),
      perRow.toFixed(0),
      times(perRow / shorter.perRow),
      netPerRow.toFixed(0),
      times(netPerRow / shorter.netPerRow),
    ]),
  );
}

/** Pictures with keys, each followed by a video of it that has none. */
function sheetOf(size: number): string {
  const pairs = Array.from(
    { length: size / 2 },
    (_, at) =>
      `p${at},"a lighthouse at dusk, take ${at}",flux2_pro_t2i,16:9,,Autumn\n,waves roll in,kling_2_6_i2v,16:9,@p${at},Autumn\n`,
  );
  return `key,prompt,job_type,aspect_ratio,reference,campaign\n${pairs.join("")}`;
}
