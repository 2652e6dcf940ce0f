import type { Call } from "./contenders.ts";
import { entry } from "./fixtures.ts";

/** Keeps `concurrency` calls going until `count` are made or the time is up, and gives how many were. */
export async function drive(
  call: Call,
  concurrency: number,
  count: number,
  limitMs: number,
): Promise<number> {
  const endAt = performance.now() + limitMs;
  let started = 0;
  async function lane(): Promise<void> {
    while (started < count && performance.now() < endAt) {
      started++;
      if ((await call()).id !== entry.id) throw new Error("a call gave the wrong answer");
    }
  }
  await Promise.all(Array.from({ length: concurrency }, lane));
  return started;
}
