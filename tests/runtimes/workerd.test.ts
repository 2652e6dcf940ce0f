import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { localBackend, requestsTo } from "../support/setup.ts";
import { installed } from "./binaries.ts";
import { bundle, setStage } from "./stage.ts";

// Newer compatibility dates switch Node's modules on by default, so this one stays where it is.
const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-06-01",
      globalOutbound = "loopback",
    )),
    (name = "loopback", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

async function startWorkerd(source = 'export { default } from "./edge-worker.mjs";') {
  const stage = await setStage();
  const cwd = scratchFolder();
  const SETTINGS = JSON.stringify({ ...stage.settings, workerId: stage.backend.seed.worker().id });
  writeFileSync(join(cwd, "worker.js"), await bundle(source, { SETTINGS }));
  writeFileSync(join(cwd, "config.capnp"), config);
  const binary = installed("@cloudflare/workerd-linux-64/bin/workerd");
  const { output } = start(binary, ["serve", "config.capnp", "--control-fd=1"], { cwd });
  await vi.waitFor(() => expect(output.stdout, output.stderr).toContain('"port"'), 30_000);
  const { port } = JSON.parse(output.stdout.split("\n")[0]);
  return { ...stage, get: async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).json() };
}

test.each(["/scenario", "/native-scenario"])(
  "%s runs on workerd, with no Node compatibility",
  async (path) => {
    const { get, judge } = await startWorkerd();
    judge(await get(path), { tellsRefusal: false });
  },
);

test("a client made at module scope serves many requests, with the default or an injected fetch", async () => {
  const { get, backend } = await startWorkerd();
  expect(await Promise.all(["/default", "/injected", "/default", "/injected"].map(get))).toEqual([
    1, 1, 1, 1,
  ]);
  expect(requestsTo(backend, "internal.workerToken")).toHaveLength(1);
});

test.each([
  ["/abort", "aborted"],
  ["/walk-away", "left"],
])("when the request that began a renewal ends (%s), another still gets a token", async (path, answer) => {
  const { get, backend } = await startWorkerd();
  backend.inject({ operation: "internal.workerToken", delayMs: 1000 });
  const first = get(path);
  await vi.waitFor(() => expect(backend.requests).toHaveLength(1), { interval: 5 });
  expect(await Promise.all([first, get("/default")])).toEqual([answer, 1]);
});

test("a lean client at module scope generates for requests that overlap, and outlives one that walks away", async () => {
  const backend = await localBackend({ strict: true, autoRun: true });
  const settings = { baseUrl: backend.url, accessToken: await backend.createToken() };
  const { get } = await startWorkerd(`import { leanClient, orderPictures } from "./lean.mjs";
    const client = leanClient(${JSON.stringify(settings)});
    const walkAway = (url) => (url.endsWith("away") ? [scheduler.wait(200).then(() => "left")] : []);
    export default { fetch: async ({ url }) => Response.json(await Promise.race([orderPictures(client, 12), ...walkAway(url)])) };`);
  const all = Array(12).fill("succeeded");
  expect(await Promise.all(["/away", "/", "/"].map(get))).toEqual(["left", all, all]);
});
