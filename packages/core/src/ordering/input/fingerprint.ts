import { isRecord } from "../../checks/values.ts";
import { UsageError } from "../../errors.ts";
import type { Input } from "./input.ts";

const blobPrints = /* @__PURE__ */ new WeakMap<Blob, Promise<string>>();

/**
 * A 64-bit hash that takes its bytes in pieces, which Web Crypto's do not. It guards against mistakes, not attacks.
 * Journals hold its results, so it must never change.
 */
class Hash {
  #high = 0x811c9dc5;
  #low = 0x9e3779b9;

  add(bytes: Uint8Array): this {
    let [high, low] = [this.#high, this.#low];
    for (let at = 0; at < bytes.length; at++) {
      high = Math.imul(high ^ (bytes[at] as number), 0x01000193);
      low = Math.imul((low ^ (low >>> 15)) + (bytes[at] as number), 0x85ebca6b);
    }
    [this.#high, this.#low] = [high, low];
    return this;
  }

  toString(): string {
    return [this.#high, this.#low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }
}

/** JSON that does not depend on the order of keys. */
export function canonical(value: unknown): string {
  const sorted = (_: string, each: unknown): unknown =>
    isRecord(each)
      ? Object.fromEntries(Object.entries(each).sort(([left], [right]) => (left < right ? -1 : 1)))
      : each;
  return JSON.stringify(value, sorted);
}

/** Tells one input from another, in any process. A Blob counts by its bytes. */
export async function fingerprintOf(input: Input): Promise<string> {
  return hashOf(input.body(await Promise.all(input.blobs.map(printOfBlob))));
}

export function hashOf(body: unknown): string {
  return String(new Hash().add(new TextEncoder().encode(canonical(body))));
}

function printOfBlob(blob: Blob): Promise<string> {
  const print = blobPrints.get(blob) ?? hashBlob(blob);
  blobPrints.set(blob, print);
  return print;
}

async function hashBlob(blob: Blob): Promise<string> {
  const hash = new Hash();
  const stepBytes = 2 ** 22;
  try {
    for (let at = 0; at < blob.size; at += stepBytes) {
      hash.add(new Uint8Array(await blob.slice(at, at + stepBytes).arrayBuffer()));
    }
  } catch {
    throw new UsageError(
      "a Blob in the input cannot be read. If its file has changed since it was opened, open it again",
    );
  }
  return String(hash);
}
