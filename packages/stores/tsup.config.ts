import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

export default defineConfig({
  ...base,
  entry: ["src/redis.ts", "src/postgres.ts", "src/d1.ts"],
  platform: "neutral",
});
