import { addAbortSignal } from "node:stream";
import { buffer } from "node:stream/consumers";

/** All that is piped in. Ctrl-C ends the wait for it. */
export function readStandardInput(signal: AbortSignal): Promise<Buffer> {
  return buffer(addAbortSignal(signal, process.stdin));
}
