import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

// Nest injects by identity, so the entries share one copy of each class, in CommonJS too.
export default defineConfig({ ...base, entry: ["src/index.ts", "src/fleet.ts"], splitting: true });
