import { fileURLToPath } from "node:url";

/** The repository's root folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folders under packages/, which are also the names under `@inoue-ai/`, in an order that builds. */
export const packages = [
  "core",
  "fetch-adapter",
  "node-adapter",
  "queues",
  "nest-module",
  "stores",
  "testing",
  "cli",
];
