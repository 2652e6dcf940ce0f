export { type ClientWith, createClient } from "./client/create-client.ts";
export * from "./client/generated/parts.ts";
export type { ResourcePart } from "./resources/resource.ts";
