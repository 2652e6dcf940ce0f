import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ours } from "../ours.ts";
import { probe } from "../processes.ts";
import { printTable } from "../report.ts";
import { chosen, type Run } from "../run.ts";

/** The peak memory that a 1 GB upload from a file adds. */
export function upload(run: Run): Promise<void> {
  return withScratchFile(async (file) => {
    await writeFile(file, Array(1000).fill(randomBytes(1e6)));
    await transferWithEach("upload", file, run);
  });
}

/** The peak memory that a 1 GB download to a file adds. */
export function download(run: Run): Promise<void> {
  return withScratchFile((file) => transferWithEach("download", file, run));
}

async function transferWithEach(direction: "upload" | "download", file: string, run: Run): Promise<void> {
  const rows: string[][] = [];
  for (const name of chosen(ours, run)) {
    const { addedMb, seconds } = await probe(direction, { name, url: run.url, file });
    rows.push([name, addedMb.toFixed(0), seconds.toFixed(1)]);
  }
  printTable([`A 1 GB ${direction}`, "Peak memory added (MB)", "Time (s)"], rows);
}

async function withScratchFile(work: (file: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "inoue-bench-"));
  try {
    await work(join(folder, "video.mp4"));
  } finally {
    await rm(folder, { recursive: true });
  }
}
