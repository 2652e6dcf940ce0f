import { defineConfig } from "tsup";
import { base } from "../../tsup.base.ts";

// Without a shared chunk, importing an entry reads one file.
export default defineConfig({
  ...base,
  entry: ["src/index.ts", "src/undici.ts", "src/internal.ts"],
  splitting: false,
});
