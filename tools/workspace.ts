import { fileURLToPath } from "node:url";

/** The repository's root folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folders under packages/, which are also the names under `@inoue-ai/`. */
export const packages = ["core", "fetch-adapter", "nest-module", "node-adapter", "testing"];
