import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle, clientApp } from "../../size/bundle.ts";
import { contenders, ours } from "./contenders.ts";
import { benchFolder, inProcess, inRounds, median, printTable, printVerdict, probe } from "./measure.ts";

export interface Run {
  url: string;
  rounds: number;
  /** Limits the contenders. */
  only: string[] | undefined;
}

const chosen = (names: string[], { only }: Run): string[] =>
  names.filter((name) => only?.includes(name) ?? true);

export const sections: Record<string, (run: Run) => Promise<void>> = {
  async calls(run) {
    const names = [...new Set([...chosen(Object.keys(contenders), run), "node:http"])];
    const results = await inRounds(run.rounds, names, (name) =>
      probe("calls", { name, url: run.url, concurrency: 32 }),
    );
    type Field = "cpuUs" | "perSecond" | "p99Ms" | "peakMb";
    const all = (name: string, field: Field): number[] =>
      results.get(name)?.map((result) => result[field]) ?? [];
    const ratio = (name: string, base: string, field: Field): number =>
      median(all(name, field)) / median(all(base, field));
    const cell = (name: string, field: Field, digits: number): string =>
      `${ratio(name, "node:http", field).toFixed(2)} × (${median(all(name, field)).toFixed(digits)})`;

    printTable(
      ["Contender", "CPU per call (µs)", "Its range", "Calls per second", "p99 (ms)", "Peak memory (MB)"],
      names
        .sort((left, right) => ratio(left, right, "cpuUs") - 1)
        .map((name) => [
          name,
          cell(name, "cpuUs", 1),
          `${Math.min(...all(name, "cpuUs")).toFixed(0)}–${Math.max(...all(name, "cpuUs")).toFixed(0)}`,
          cell(name, "perSecond", 0),
          cell(name, "p99Ms", 1),
          cell(name, "peakMb", 0),
        ]),
    );
    const targets = [
      ["inoue node", "node:http", 1.25],
      ["inoue undici", "node:http", 0.8],
      ["inoue fetch", "ky", 1.1],
    ] as const;
    for (const [name, base, target] of targets) {
      if (results.has(name) && results.has(base)) {
        printVerdict(`CPU per call, ${name}`, ratio(name, base, "cpuUs"), target, `× ${base}`);
      }
    }
  },

  async size() {
    const others = ["ky", "openapi-fetch", "axios", "stripe", "openai"].map((name) => [
      name,
      `export { default } from "${name}";`,
    ]);
    const apps = [["inoue fetch", clientApp], ...others] as [string, string][];
    const sizes = await Promise.all(
      apps.map(async ([, source]) => (await bundle(source, benchFolder)).gzippedBytes / 1000),
    );
    printTable(
      ["Bundle", "Minified and gzipped (kB)"],
      apps.map(([name], index) => [name, sizes[index]?.toFixed(1) ?? ""]),
    );
    printVerdict("bundle", sizes[0] as number, 18, "kB");
  },

  async import({ rounds }) {
    const programs: Record<string, string> = {
      "inoue node": `const { InoueClient } = await import("@inoue-ai/core");
        const { nodeTransport } = await import("@inoue-ai/node-adapter");
        new InoueClient({ baseUrl: "https://example.com", transport: nodeTransport() });`,
      stripe: 'await import("stripe");',
      openai: 'await import("openai");',
    };
    const results = await inRounds(rounds * 5, Object.keys(programs), (name) =>
      inProcess<number>([
        "--input-type=module",
        "--eval",
        `const startedAt = performance.now(); ${programs[name]} const tookMs = performance.now() - startedAt; console.log(String(tookMs));`,
      ]),
    );
    const ms = (name: string): number => median(results.get(name) ?? []);
    printTable(
      ["Import", "Time (ms)"],
      Object.keys(programs).map((name) => [
        name,
        `${(ms(name) / ms("stripe")).toFixed(2)} × (${ms(name).toFixed(1)})`,
      ]),
    );
    printVerdict("import and make a client", ms("inoue node") / ms("stripe"), 0.2, "× stripe");
  },

  async heap(run) {
    for (const name of chosen(ours, run)) {
      const { earlyMb, lateMb, calls } = await probe("heap", { name, url: run.url });
      printVerdict(`heap growth from 100000 to ${calls} calls, ${name}`, lateMb - earlyMb, 2, "MB");
    }
  },

  async scaling(run) {
    const { url, rounds } = run;
    const growth = async (small: number, measure: (size: number) => Promise<number>): Promise<number> => {
      const results = await inRounds(Math.min(rounds, 5), [small, small * 10], measure);
      return median(results.get(small * 10) ?? []) / median(results.get(small) ?? []);
    };
    const report = (measure: string, name: string, value: number): void =>
      printVerdict(`${measure}, ${name}`, value, ours.includes(name) ? 1.5 : undefined, "×");

    for (const name of chosen([...ours, "JSON.parse"], run)) {
      const perByte = async (megabytes: number): Promise<number> =>
        (await probe("largeResponse", { name, url, megabytes })).msPerMb;
      report("time per byte, 50 MB against 5 MB", name, await growth(5, perByte));
    }
    for (const name of chosen([...ours, "undici"], run)) {
      const perCall = async (concurrency: number): Promise<number> =>
        1 / (await probe("calls", { name, url, concurrency })).perSecond;
      report("time per call, 320 at a time against 32", name, await growth(32, perCall));
    }
  },

  async upload(run) {
    const folder = await mkdtemp(join(tmpdir(), "inoue-bench-"));
    try {
      const file = join(folder, "video.mp4");
      await writeFile(file, Array(1000).fill(randomBytes(1e6)));
      for (const name of chosen(ours, run)) {
        const { addedMb, seconds } = await probe("upload", { name, url: run.url, file });
        const measure = `peak memory added by a 1 GB upload in ${seconds.toFixed(1)} s, ${name}`;
        // How fetch holds a body is up to the runtime, so it has no target.
        printVerdict(measure, addedMb, name === "inoue fetch" ? undefined : 100, "MB");
      }
    } finally {
      await rm(folder, { recursive: true });
    }
  },
};
