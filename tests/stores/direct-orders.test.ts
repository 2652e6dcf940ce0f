import { describe, expect, test } from "vitest";
import {
  expectOneJobEach,
  guideCases,
  loseOrders,
  newClick,
  send,
  untilOrdered,
} from "../support/direct-orders.ts";
import { requestsTo } from "../support/setup.ts";
import { setUpGuide } from "./replica.ts";
import { until } from "./servers.ts";

const prompts = ["a lighthouse", "a harbour", "a pier"];

test.each(Object.keys(guideCases))("%s", async (name) => {
  const { backend, startReplica } = await setUpGuide("Redis", { autoRun: true });
  await guideCases[name]({ backend, url: (await startReplica()).url });
});

test.each(["before", "after"])(
  "only a PUT finishes a key whose replica was killed %s its order landed",
  async (stage) => {
    const { backend, startReplica } = await setUpGuide("Redis");
    const [doomed, { url }] = await Promise.all([startReplica(), startReplica()]);
    const click = newClick();
    const calm = backend.inject(({ operation }) => {
      if (operation !== "vision.flux") return undefined;
      doomed.kill();
      return { drop: true, stage };
    });
    await expect(send(doomed.url, "PUT", click)).rejects.toThrow();
    calm();

    expect(await send(url, "GET", click)).toEqual({ status: 200, state: "ordering" });
    await until(async () =>
      expect(await send(url, "GET", click)).toEqual({ status: 200, state: "in_doubt" }),
    );
    expect(requestsTo(backend, "vision.flux")).toHaveLength(1);
    expect([(await send(url, "PUT", click)).jobId]).toEqual([...backend.state.jobs.keys()]);
  },
);

describe.each(["Redis", "Postgres"])("on %s", (kind) => {
  test("while the store is away nothing is ordered, and afterwards the same PUT works", async () => {
    const { backend, database, startReplica } = await setUpGuide(kind);
    const { url, output } = await startReplica();
    const [earlier, click] = [newClick(), newClick()];
    const { jobId } = await send(url, "PUT", earlier);
    await database.crash();

    expect(await send(url, "PUT", click)).toMatchObject({
      status: 503,
      message: "The store of orders is unavailable",
      mayHaveSucceeded: false,
    });
    await until(() => expect(output.stderr).toContain("the store of orders failed"));
    expect(backend.state.jobs.size).toBe(1);
    await database.boot();
    await untilOrdered(() => send(url, "PUT", click));
    expect(await send(url, "PUT", earlier)).toMatchObject({ jobId });
    expect(backend.state.jobs.size).toBe(2);
  });

  test("300 keys, each clicked twice, make 300 jobs through five kills and a tenth of the orders lost", {
    timeout: 300_000,
  }, async () => {
    const { backend, startReplica } = await setUpGuide(kind);
    const replicas = [startReplica(), startReplica(), startReplica()];
    await Promise.all(replicas);
    const clicks = Array.from({ length: 300 }, (_, index) =>
      newClick(prompts[index % 3], `customer-${index % 7}`),
    );

    // A replica dies with an order on its way. The trace id tells whose that is.
    const killed = [];
    const live = new Map();
    backend.inject(({ operation, traceId }) => {
      const isDue = killed.length < 5 && backend.state.jobs.size >= 50 * (killed.length + 1);
      if (operation !== "vision.flux" || !isDue || killed.includes(traceId)) return undefined;
      const { replica, slot } = live.get(traceId);
      replica.kill();
      replicas[slot] = startReplica();
      return { drop: true, stage: killed.push(traceId) % 2 ? "after" : "before" };
    });
    const lost = loseOrders(backend);

    async function sendTo(number, method, click) {
      const slot = number % 3;
      const replica = await replicas[slot];
      const traceId = `replica-${new URL(replica.url).port}`;
      live.set(traceId, { replica, slot });
      return send(replica.url, method, click, { "x-trace-id": traceId });
    }
    const answers = [];
    const outcomes = [];
    const waiting = clicks.entries();
    async function visit() {
      for (const [index, click] of waiting) {
        const first = Math.floor(index / 3);
        const clickOn = (number) => untilOrdered((tries) => sendTo(number + tries, "PUT", click), outcomes);
        answers[index] = await Promise.all([clickOn(first), clickOn(first + 1)]);
      }
    }
    await Promise.all(Array.from({ length: 20 }, visit));
    for (const [index, click] of clicks.entries())
      answers[index].push((await sendTo(index, "GET", click)).jobId);

    expectOneJobEach(backend, clicks, answers);
    expect([...backend.balances.values()]).toEqual([1_000_000 - 300 * 5]);
    expect(killed).toHaveLength(5);
    expect(Math.min(lost.before, lost.after)).toBeGreaterThanOrEqual(15);
    expect(outcomes.filter((outcome) => outcome === "no answer").length).toBeGreaterThanOrEqual(5);
  });
});
