// The scenario as a script, for Node, Bun and Deno.
import process from "node:process";
import { runScenario } from "./scenario.mjs";

const transports = {
  fetch: async () => (await import("@inoue-ai/fetch-adapter")).fetchTransport(),
  node: async () => (await import("@inoue-ai/node-adapter")).nodeTransport(),
  undici: async () => (await import("@inoue-ai/node-adapter/undici")).undiciTransport(),
};

const [name, settings] = process.argv.slice(2);
console.log(JSON.stringify(await runScenario(await transports[name](), JSON.parse(settings))));
