import { expect, test } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { installed, nodes } from "./binaries.ts";
import { setStage } from "./stage.ts";

const commands = {
  ...nodes,
  "Bun 1.3": [installed("bun1.3/bin/bun"), "--no-install"],
  "Bun 1.4": [installed("bun1.4/bin/bun"), "--no-install"],
  "Bun 1.5": [installed("bun1.5/bin/bun"), "--no-install"],
  Deno: [
    installed("@deno/linux-x64-glibc/deno"),
    "run",
    "--no-lock",
    "--allow-read",
    "--allow-env",
    "--allow-net=127.0.0.1",
  ],
};

const cases = [
  ...Object.keys(nodes).flatMap((node) => ["fetch", "native", "node", "undici"].map((name) => [node, name])),
  ...["Bun 1.3", "Bun 1.4", "Bun 1.5"].flatMap((bun) =>
    ["fetch", "native", "node"].map((name) => [bun, name]),
  ),
  ["Deno", "fetch"],
  ["Deno", "native"],
];

test.each(cases)("the scenario runs on %s with the %s transport", async (runtime, transport) => {
  const { settings, judge } = await setStage();
  const [binary, ...flags] = commands[runtime];
  const env = { DENO_DIR: scratchFolder(), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const args = [...flags, "runtimes/script.mjs", transport, JSON.stringify(settings)];
  const { code, stdout, stderr } = await start(binary, args, { env }).exited;
  expect([code, stderr]).toEqual([0, ""]);
  judge(JSON.parse(stdout));
});
