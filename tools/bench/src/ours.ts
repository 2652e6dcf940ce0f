import type { ClientOptions, InoueClient, Transport } from "@inoue-ai/core";
import { token } from "./fixtures.ts";

const transports = {
  "inoue node": async (): Promise<Transport> => (await import("@inoue-ai/node-adapter")).nodeTransport(),
  "inoue undici": async (): Promise<Transport> =>
    (await import("@inoue-ai/node-adapter/undici")).undiciTransport(),
  "inoue native": async (): Promise<Transport> =>
    (await import("@inoue-ai/fetch-adapter/native")).nativeFetchTransport(),
  "inoue fetch": async (): Promise<Transport> => (await import("@inoue-ai/fetch-adapter")).fetchTransport(),
};

/** Our contenders, one for each transport. */
export const ours = Object.keys(transports);

/** The library that each of ours sends through. */
export const libraryOf: Record<string, string> = {
  "inoue node": "node:http",
  "inoue undici": "undici",
  "inoue native": "fetch",
  "inoue fetch": "ky",
} satisfies Record<keyof typeof transports, string>;

/** Our client, with its defaults on: deadline, retries, trace id and all checks. */
export async function ourClient(
  name: string,
  baseUrl: string,
  options: Partial<ClientOptions> = { accessToken: token },
): Promise<InoueClient> {
  const { InoueClient } = await import("@inoue-ai/core");
  const transport = options.transport ?? (await transports[name as keyof typeof transports]());
  return new InoueClient({ ...options, baseUrl, transport });
}
