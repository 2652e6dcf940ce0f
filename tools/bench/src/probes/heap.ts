import { connect } from "../contenders.ts";
import { drive } from "../drive.ts";
import { settledMemory } from "../memory.ts";
import type { Subject } from "../subject.ts";

/** How the heap grows from 100,000 calls to 1,000,000, or over as many as fit into `limitMs`. */
export async function measure({
  name,
  url,
  limitMs,
}: Subject & { limitMs: number }): Promise<Record<"grownMb" | "earlyCalls" | "lateCalls", number>> {
  const call = await connect(name, url);
  const earlyCalls = await drive(call, 32, 100_000, limitMs * 0.25);
  const early = await settledMemory();
  const lateCalls = earlyCalls + (await drive(call, 32, 900_000, limitMs * 0.75));
  const late = await settledMemory();
  return { grownMb: (late.heapUsed - early.heapUsed) / 1e6, earlyCalls, lateCalls };
}
