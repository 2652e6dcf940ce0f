import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What an edge or browser app imports: the client with all its methods, the fetch adapter, and with it ky. */
export const clientApp = `
  export { InoueClient } from "@inoue-ai/core";
  export { fetchTransport } from "@inoue-ai/fetch-adapter";`;

/** The same app on the native fetch transport, which needs no ky. */
export const nativeApp = `
  export { InoueClient } from "@inoue-ai/core";
  export { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";`;

/** An app that only starts jobs and waits for them. */
export const leanApp = `
  export { createClient, jobs, vision } from "@inoue-ai/core/modular";
  export { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";`;

/** The same app, which orders through `generate`. */
export const generateApp = `${leanApp}
  export { generate } from "@inoue-ai/core";`;

/** Bundles `source` for a browser as an app's build would, with its imports resolved from `folder`. */
export async function bundle(
  source: string,
  folder: string,
): Promise<{ code: string; gzippedBytes: number }> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    write: false,
  });
  const code = outputFiles[0]?.text ?? "";
  return { code, gzippedBytes: gzipSync(code, { level: 9 }).length };
}
