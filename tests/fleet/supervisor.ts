import { randomUUID } from "node:crypto";
import { expect, onTestFinished } from "vitest";
import { startNode } from "../support/processes.ts";
import { until } from "./redis.ts";

const mostStarts = 100;

/**
 * Keeps `size` members running, as an orchestrator would. With `fleetFrom`, each is a `startFleetWorker`.
 * Otherwise it is made of the pieces, and every third start reuses the id of the one before.
 */
export function supervise(size, { url: baseUrl, adminToken, bootstrapSecret }, settings) {
  const history = [];
  const members = [];
  let isOver = false;

  function launch(slot) {
    const tag = (history.length % 3 === 0 && members[slot]?.tag) || randomUUID();
    // Every other member has too little grace for its jobs.
    const graceMs = history.length % 2 ? 10 : 5000;
    const all = { library: "bullmq", baseUrl, tag, adminToken, bootstrapSecret, graceMs, ...settings };
    const member = {
      tag,
      ...startNode(["fleet/member.mjs", JSON.stringify(all)]),
      get id() {
        return /^ready (.+)$/m.exec(this.output.stdout)?.[1];
      },
    };
    members[slot] = member;
    history.push(member);
    member.exited.then(() => isOver || history.length >= mostStarts || launch(slot));
  }
  for (let slot = 0; slot < size; slot++) launch(slot);
  const stop = () => {
    isOver = true;
    for (const { child } of members) child.kill("SIGKILL");
  };
  onTestFinished(stop);

  const printed = (word) =>
    history.flatMap(({ output }) =>
      [...output.stdout.matchAll(new RegExp(`^${word} (.+)$`, "gm"))].map(([, id]) => id),
    );
  const ready = () => until(() => expect(members.map(({ id }) => id)).not.toContain(undefined));
  return { members, history, printed, ready, stop };
}
