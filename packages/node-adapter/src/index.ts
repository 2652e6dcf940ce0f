export { currentTraceId, runWithTraceId } from "./ambient-trace.ts";
export { fileJournal } from "./file-journal.ts";
export { fileSession } from "./file-session.ts";
export { type NodeTransportOptions, nodeTransport } from "./node-transport.ts";
export type { PoolOptions } from "./pool-options.ts";
export { saveAsset, saveOutputs } from "./save-asset.ts";
