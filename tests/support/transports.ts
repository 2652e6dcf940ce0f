import { fetchTransport } from "@inoue-ai/fetch-adapter";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { undiciTransport } from "@inoue-ai/node-adapter/undici";
import { Agent } from "undici";

/** Node's fetch takes its pool and TLS settings from a dispatcher. */
function fetchWith({ maxSockets, tls } = {}) {
  if (!maxSockets && !tls) return fetchTransport();
  const dispatcher = new Agent({ connections: maxSockets, connect: tls });
  return { ...fetchTransport({ init: { dispatcher } }), close: () => dispatcher.destroy() };
}

export const poolingTransports = [
  ["node", nodeTransport],
  ["undici", undiciTransport],
];

export const transports = [...poolingTransports, ["fetch", fetchWith]];
