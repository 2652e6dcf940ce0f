import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

export default defineConfig({
  ...base,
  entry: ["src/bullmq.ts", "src/cloudflare.ts", "src/fleet.ts"],
  platform: "neutral",
});
