import { defineConfig } from "tsup";
import { base, inlineIntoCommonJs } from "../../tsup.base.ts";

export default defineConfig([
  { ...base, ...inlineIntoCommonJs("jose", "MIT License, © Filip Skokan"), clean: ["!cli.js"] },
  { ...base, entry: ["src/cli.ts"], format: "esm", dts: false, clean: false, external: ["./index.js"] },
]);
