import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

// Each command is a chunk of its own, which is loaded only when it runs.
export default defineConfig({ ...base, entry: ["src/main.ts"], format: "esm", dts: false, splitting: true });
