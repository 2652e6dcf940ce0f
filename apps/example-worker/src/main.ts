import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { type FleetOptions, startFleetWorker } from "@inoue-ai/queues/fleet";
import { handleJob } from "./handle-job.js";
import { explain, readSettings, requireSettings, type Settings, usage } from "./settings.js";

export const shutdown = new AbortController();
// Ctrl-C under a package manager arrives twice, so the listener stays. `stop` ends within its grace.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => shutdown.abort());

/** Runs one worker of a fleet until a signal comes. It logs to the console by itself. */
export async function runFleet(settings: Settings, onEnd?: FleetOptions["onEnd"]): Promise<void> {
  requireSettings("INOUE_BASE_URL", "INOUE_ADMIN_TOKEN", "INOUE_BOOTSTRAP_SECRET", "REDIS_URL");
  const client = new InoueClient({ baseUrl: settings.baseUrl, transport: nodeTransport() });
  const lister = settings.lister && client.with(settings.lister);
  if (settings.lister?.login) await lister?.auth.me(); // A wrong password stops the start.
  const fleet = await startFleetWorker(client, { ...settings.fleet, lister, handler: handleJob, onEnd });
  let probes: Server | undefined;
  try {
    if (settings.probePort) probes = await serveProbes(settings.probePort, () => fleet.status);
    console.log(`Taking jobs from the queue "${settings.fleet.queue}". Stop with Ctrl-C or SIGTERM`);
    for (const id of settings.jobIds) fleet.enqueue(id).catch((error) => console.error(explain(error, id)));
    if (!shutdown.signal.aborted) await once(shutdown.signal, "abort");
  } finally {
    await fleet.stop();
    await client.close();
    probes?.close();
  }
}

/** `/readyz` says whether the worker can take jobs. `/livez` always passes: a restart would not mend Redis. */
export async function serveProbes(port: number, readStatus: () => { ready: boolean }): Promise<Server> {
  const server = createServer(({ url = "" }, response) => {
    const status = readStatus();
    const codes: Record<string, number> = { "/livez": 200, "/readyz": status.ready ? 200 : 503 };
    response.writeHead(codes[url] ?? 404, { "content-type": "application/json", connection: "close" });
    response.end(JSON.stringify(status));
  });
  await once(server.listen(port), "listening");
  return server;
}

async function main(): Promise<void> {
  const settings = readSettings();
  const demo = new URL("demo/", import.meta.url);
  if (settings.wantsHelp) console.log(usage);
  else if (existsSync(demo)) await (await import(`${demo}run-demo.js`)).runDemo(settings);
  else await runFleet(settings);
}

main().catch((error: unknown) => {
  console.error(explain(error));
  process.exitCode = 1;
});
