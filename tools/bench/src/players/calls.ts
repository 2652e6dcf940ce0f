import { connect } from "../contenders.ts";
import { drive } from "../drive.ts";
import type { Subject } from "../subject.ts";
import type { Player } from "./player.ts";

/** A turn keeps `concurrency` calls going, for `turnMs` or until `turnCalls` are made. */
export async function prepare({
  name,
  url,
  concurrency,
  turnMs = Infinity,
  turnCalls = Infinity,
}: Subject & { concurrency: number; turnMs?: number; turnCalls?: number }): Promise<Player> {
  const call = await connect(name, url);
  return {
    // Some contenders close a connection that has been idle for as long as a round takes.
    beforeTurn: async () => void (await drive(call, concurrency, concurrency, Infinity)),
    play: () => drive(call, concurrency, turnCalls, turnMs),
  };
}
