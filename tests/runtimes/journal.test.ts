import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { localBackend } from "../support/setup.ts";
import { installed, nodes } from "./binaries.ts";

const deno = [
  installed("@deno/linux-x64-glibc/deno"),
  "run",
  "--no-lock",
  "--allow-read",
  "--allow-write",
  "--allow-env",
];
const runtimes = {
  ...nodes,
  // The Node 20 of nodejs.org, which CI runs on, pads the lock's name. conda-forge's has a newer libuv, and does not.
  "the Node of this test": [process.execPath],
  Bun: [installed("bun1.5/bin/bun"), "--no-install"],
  Deno: [...deno, "--allow-net"],
};
const denoForOneHost = [...deno, "--allow-net=127.0.0.1"];
const allSucceeded = `ready\n${"succeeded\n".repeat(8)}`;

/** Resolves once the script has printed its first line. `go` lets it go on, and gives all that it printed. */
async function launch([binary, ...flags], settings) {
  const env = { DENO_DIR: scratchFolder(), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const args = [...flags, "runtimes/journal.mjs", JSON.stringify(settings)];
  const { child, output, exited } = start(binary, args, { env });
  await vi.waitFor(() => expect(output.stdout, output.stderr).toContain("\n"), 60_000);
  async function go() {
    if (output.stdout === "ready\n") child.stdin.end("go\n");
    expect(await exited).toMatchObject({ code: 0, stderr: "" });
    return output.stdout;
  }
  return { go };
}

const run = async (command, settings) => (await launch(command, settings)).go();

async function setUp() {
  const backend = await localBackend({ strict: true, autoRun: true });
  const path = join(scratchFolder(), "batch.jsonl");
  const prompts = () => [...backend.state.jobs.values()].map(({ input_json }) => input_json.prompt).sort();
  return {
    backend,
    prompts,
    settings: { path, baseUrl: backend.url, accessToken: await backend.createToken() },
  };
}

test.each(Object.keys(runtimes))("a journal that is open on %s is refused on every runtime", async (name) => {
  const settings = { path: join(scratchFolder(), "batch.jsonl"), hold: true };
  const holder = await launch(runtimes[name], settings);
  for (const [other, command] of Object.entries(runtimes)) {
    expect.soft(await run(command, settings), other).toContain("in use by another process");
  }
  expect([await holder.go(), await run(runtimes["Node 20"], settings)]).toEqual(["ready\n", "ready\n"]);
});

test("a journal works on Deno with --allow-net for one host", async () => {
  const { settings, prompts } = await setUp();
  for (const _ of [1, 2]) expect(await run(denoForOneHost, settings)).toBe(allSucceeded);
  expect(prompts()).toHaveLength(8);
});

// Deno may not make the lock's socket here, so these two share only the file, as two containers on one volume do.
test.each([1, 2, 3])(
  "two writers that the lock does not join pay for each key once, in race %i",
  async () => {
    const { settings, prompts } = await setUp();
    const writers = await Promise.all([denoForOneHost, denoForOneHost].map((each) => launch(each, settings)));
    const printed = await Promise.all(writers.map(({ go }) => go()));
    expect(printed.join()).toContain("was changed or removed while it was in use");
    expect(await run(runtimes["Node 24"], settings)).toBe(allSucceeded);
    expect(prompts()).toEqual(Array.from({ length: 8 }, (_, key) => `take ${key}`));
  },
);
