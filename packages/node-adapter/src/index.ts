export { currentTraceId, runWithTraceId } from "./ambient-trace.ts";
export { type NodeTransportOptions, nodeTransport } from "./node-transport.ts";
export type { PoolOptions } from "./pool-options.ts";
