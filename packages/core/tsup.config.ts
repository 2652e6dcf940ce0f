import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

export default defineConfig({
  ...base,
  entry: ["src/index.ts", "src/modular.ts", "src/otel.ts", "src/internal.ts"],
  platform: "neutral",
});
