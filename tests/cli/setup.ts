import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { vi } from "vitest";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { localBackend } from "../support/setup.ts";

// A test here runs several processes in a row.
vi.setConfig({ testTimeout: 120_000 });

export const bin = join(root, "packages/cli/bin/inoue.js");
/** Loads one of the command's own dependencies. */
export const library = createRequire(bin);
export const png = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");
export const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 10 });

/** A folder, a local Backend, a user of it, and the command set up for all three. */
export async function workplace(options = {}) {
  const backend = await localBackend({ strict: true, autoRun: true, credits: 5000, ...options });
  const token = await backend.createToken();
  const [{ user, password }] = backend.state.accounts.values();
  const cwd = scratchFolder();
  const env = {
    INOUE_BASE_URL: backend.url,
    INOUE_ACCESS_TOKEN: token,
    XDG_CONFIG_HOME: join(cwd, "config"),
  };
  const launch = (args, more) => startNode([bin, ...args], { cwd, env: { ...env, ...more } });
  const inoue = (...args) => launch(args).exited;
  return {
    backend,
    user,
    password,
    cwd,
    env,
    launch,
    inoue,
    async json(...args) {
      const result = await inoue(...args, "--json");
      return { ...result, value: JSON.parse(result.stdout) };
    },
    write(name, content) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    },
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    media: (folder = "out") =>
      readdirSync(join(cwd, folder))
        .filter((name) => /\.(png|mp4)$/.test(name))
        .sort(),
    jobs: () => [...backend.state.jobs.values()],
  };
}

/** An xlsx file. A cell is a value, or one of SheetJS's cell objects. */
export function workbook(sheets, change = () => {}) {
  const { utils, write } = library("@e965/xlsx");
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change(book);
  return write(book, { type: "buffer", bookSST: true, compression: true });
}
