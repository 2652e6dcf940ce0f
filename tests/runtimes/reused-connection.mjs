// Leaves a connection idle, makes one call that could reuse it, and prints what came of that.
import http from "node:http";
import https from "node:https";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { InoueClient } from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
import { nodeTransport } from "@inoue-ai/node-adapter";
import ky from "ky";

const [name, baseUrl, call] = process.argv.slice(2);
const { Agent } = baseUrl.startsWith("https:") ? https : http;
const transports = {
  fetch: () => fetchTransport(),
  native: () => nativeFetchTransport(),
  node: () => nodeTransport(),
  "own ky": () => fetchTransport({ ky: ky.create() }),
  "own fetch": () => nativeFetchTransport({ fetch: (request, init) => fetch(request, init) }),
  "own init": () => nativeFetchTransport({ init: { keepalive: true } }),
  "own agent": () => nodeTransport({ agent: new Agent({ keepAlive: true }) }),
};
const client = new InoueClient({ baseUrl, transport: transports[name](), retry: false });
const file = { asset_id: "1", content_type: "text/plain" };
const calls = {
  POST: () => client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a lighthouse" }),
  PATCH: () => client.request("PATCH", "/v1/thing", { body: {} }),
  PUT: () => client.request("PUT", "/v1/thing", { body: {} }),
  DELETE: () => client.schedule.delete("1"),
  GET: () => client.jobs.get("1"),
  upload: () => client.assets.upload(new Blob(["0123456789"]), file),
  download: async () =>
    (
      await client.assets.download("1", { retry: { attempts: 3, baseDelayMs: 1, attemptTimeoutMs: 400 } })
    ).text(),
};

await client.request("GET", "/first");
await setTimeout(10);
console.log(JSON.stringify(await calls[call]().catch((error) => error)));
process.exit();
