import { defineConfig } from "tsup";
import { base, inlineIntoCommonJs } from "../../tsup.base.ts";

export default defineConfig({
  ...base,
  ...inlineIntoCommonJs("ky", "MIT License, © Sindre Sorhus"),
  platform: "neutral",
});
