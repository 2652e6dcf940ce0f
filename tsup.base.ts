import type { Options } from "tsup";

/** What every package's build has in common. */
export const base = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  dts: true,
  clean: true,
  // Deno and workerd only know the built-in modules by their `node:` names.
  removeNodeProtocol: false,
} satisfies Options;

/** Jest cannot require() an ESM-only dependency, so the CommonJS build carries its own copy of one. */
export function inlineIntoCommonJs(dependency: string, notice: string): Options {
  return {
    noExternal: [dependency],
    esbuildOptions(options, { format }) {
      if (format === "esm") options.external = [...(options.external ?? []), dependency];
      else options.banner = { js: `/*! Includes ${dependency}: ${notice} */` };
    },
  };
}
