// The simulator's queue is a model. These cases keep it true to BullMQ.
import { setTimeout as sleep } from "node:timers/promises";
import * as bullmq from "bullmq";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Broker } from "../simulator/broker.ts";
import * as model from "../simulator/queue-model.ts";
import { startRedis, until } from "./redis.ts";

async function real() {
  const { connection, queue, command } = await startRedis();
  return { Worker: bullmq.Worker, connection, queue, flush: () => command("flushall") };
}

function modelled() {
  const send = async (command) => sleep(1, await sleep(1).then(command));
  const connection = { broker: new Broker(), send, push: (work) => setTimeout(work, 1) };
  const flush = () => connection.broker.flush();
  return { Worker: model.Worker, connection, queue: new model.Queue("jobs", { connection }), flush };
}

const never = () => new Promise(() => {});
const putBack = () => Object.assign(new Error(), { name: "DelayedError" });
const once = { deduplication: { id: "key" } };

describe.each([
  ["BullMQ", real],
  ["the model", modelled],
])("%s", (_, open) => {
  async function setUp() {
    const { Worker, connection, queue, flush } = await open();
    function consume(processor, options) {
      const timings = { lockDuration: 1000, stalledInterval: 300 };
      const consumer = new Worker("jobs", processor, { connection, ...timings, ...options });
      consumer.on("error", () => {});
      onTestFinished(() => consumer.close(true));
      return consumer;
    }
    const reaches = ({ id }, state) =>
      until(async () => expect(await queue.getJobState(id)).toBe(state), 15_000);
    async function dieWithMessage(options) {
      const processor = vi.fn(never);
      const consumer = consume(processor, options);
      await until(() => expect(processor).toHaveBeenCalled());
      await consumer.close(true);
    }
    return { queue, flush, consume, reaches, dieWithMessage };
  }

  test("delivers in order, and no more at once than the concurrency", async () => {
    const { queue, consume, reaches } = await setUp();
    const messages = [];
    for (const number of [1, 2, 3]) messages.push(await queue.add("job", number));
    const processor = vi.fn(never);
    consume(processor, { concurrency: 2 });
    await reaches(messages[1], "active");
    await sleep(300);
    expect(processor.mock.calls.map(([{ data }]) => data)).toEqual([1, 2]);
  });

  test("deduplicates against a message that is waiting, active or delayed, but not one that has ended", async () => {
    const { queue, consume, reaches } = await setUp();
    const first = await queue.add("job", 1, once);
    const ids = [(await queue.add("job", 2, once)).id];
    let deliveries = 0;
    consume(async (message, token) => {
      if (++deliveries > 1) return;
      ids.push((await queue.add("job", 3, once)).id);
      await message.moveToDelayed(Date.now() + 500, token);
      ids.push((await queue.add("job", 4, once)).id);
      throw putBack();
    });
    await reaches(first, "completed");
    expect([ids, deliveries]).toEqual([Array(3).fill(first.id), 2]);
    expect((await queue.add("job", 5, once)).id).not.toBe(first.id);
  });

  test("delivers a delayed message after its time, behind those that wait", async () => {
    const { queue, consume, reaches } = await setUp();
    const first = await queue.add("job", "delayed");
    for (const data of ["slow", "waiting"]) await queue.add("job", data);
    const order = [];
    consume(async (message, token) => {
      order.push(message.data);
      if (message.data === "slow") await sleep(400);
      if (order.length > 1) return;
      await message.moveToDelayed(Date.now() + 200, token);
      throw putBack();
    });
    await reaches(first, "completed");
    expect(order).toEqual(["delayed", "slow", "waiting", "delayed"]);
  });

  test("puts a message that is moved to wait at the front", async () => {
    const { queue, consume, reaches } = await setUp();
    await queue.add("job", "moved");
    const last = await queue.add("job", "waiting");
    const order = [];
    consume(async (message, token) => {
      if (order.push(message.data) > 1) return;
      await message.moveToWait(token);
      throw putBack();
    });
    await reaches(last, "completed");
    expect(order).toEqual(["moved", "moved", "waiting"]);
  });

  test("puts a message at the front when it is added as lifo, or is promoted and given that order", async () => {
    const { queue, consume, reaches } = await setUp();
    const delayed = await queue.add("job", "delayed", once);
    const first = consume(async (message, token) => {
      await first.pause(true);
      await message.moveToDelayed(Date.now() + 60_000, token);
      throw putBack();
    });
    await reaches(delayed, "delayed");
    await first.close(true);
    const old = await queue.add("job", "old");
    await queue.add("job", "last");
    await queue.add("job", "lifo", { lifo: true });

    const [last] = await queue.getJobs(["prioritized", "waiting"], 0, 0);
    await last.changePriority({ priority: 0, lifo: true });
    const duplicate = await queue.add("job", "duplicate", { ...once, lifo: true });
    expect(await duplicate.getState()).toBe("delayed");
    await duplicate.promote();
    await expect(duplicate.promote()).rejects.toThrow();
    await duplicate.changePriority({ priority: 0, lifo: true });

    const order = [];
    consume(async ({ data }) => order.push(data));
    await reaches(old, "completed");
    expect(order).toEqual(["delayed", "last", "lifo", "old"]);
  });

  test("fetches again straight after a put-back, unless it was paused first", async () => {
    const { queue, consume, reaches } = await setUp();
    const messages = [];
    for (const number of [1, 2, 3]) messages.push(await queue.add("job", number));
    const seen = [];
    const consumer = consume(async (message, token) => {
      if (seen.push(message.data) === 2) await consumer.pause(true);
      await message.moveToDelayed(Date.now() + 60_000, token);
      throw putBack();
    });
    await reaches(messages[1], "delayed");
    await sleep(300);
    expect(seen).toEqual([1, 2]);
    consumer.resume();
    await reaches(messages[2], "delayed");
  });

  test("when paused, takes one more message with the fetch under way, and keeps its locks", async () => {
    const { queue, consume, reaches } = await setUp();
    const processor = vi.fn(never);
    const consumer = consume(processor, { concurrency: 4 });
    const first = await queue.add("job", 1);
    await reaches(first, "active");
    await sleep(300);
    await consumer.pause(true);
    const later = [];
    for (const number of [2, 3]) later.push(await queue.add("job", number));
    await sleep(1500);
    expect(processor.mock.calls.map(([{ data }]) => data)).toEqual([1, 2]);
    consumer.resume();
    await reaches(later[1], "active");
    await sleep(1000);
    expect(processor.mock.calls.map(([{ data }]) => data)).toEqual([1, 2, 3]);
  });

  test("stalls a message that one slot moves to wait, and another takes before the first has ended", async () => {
    const { queue, consume } = await setUp();
    let deliveries = 0;
    async function processor(message, token) {
      if (++deliveries > 1) return never();
      await message.moveToWait(token);
      await until(() => expect(deliveries).toBe(2));
      throw putBack();
    }
    consume(processor, { concurrency: 3 });
    await queue.add("job", 1);
    await until(() => expect(deliveries).toBe(3), 15_000);
  });

  test("counts its messages, and gives the one that has waited longest", async () => {
    const { queue } = await setUp();
    for (const data of ["old", "new"]) await queue.add("job", data);
    expect(await queue.getJobCounts("waiting", "delayed")).toMatchObject({ waiting: 2, delayed: 0 });
    expect(await queue.getWaiting(0, 0)).toMatchObject([{ data: "old", timestamp: expect.any(Number) }]);
  });

  test("keeps a live worker's message locked, for longer than one lock", async () => {
    const { queue, consume, reaches } = await setUp();
    const processor = vi.fn(() => sleep(2500));
    for (const _ of [1, 2]) consume(processor);
    await reaches(await queue.add("job", 1), "completed");
    expect(processor).toHaveBeenCalledOnce();
  });

  test("delivers a dead worker's message again, and fails it unseen after too many stalls", async () => {
    const { queue, consume, reaches, dieWithMessage } = await setUp();
    const message = await queue.add("job", 1, once);
    await dieWithMessage();
    await dieWithMessage();
    expect((await queue.add("job", 2, once)).id).toBe(message.id);
    const processor = vi.fn();
    consume(processor);
    await reaches(message, "failed");
    expect(processor).not.toHaveBeenCalled();
  });

  test("forgets a message and its key in a flush, and refuses to put that message back", async () => {
    const { queue, flush, consume } = await setUp();
    await queue.add("job", "old", once);
    const seen = [];
    consume(async (message, token) => {
      seen.push(message.data);
      if (message.data !== "old") return;
      await flush();
      await message.moveToDelayed(Date.now(), token).catch(() => seen.push("refused"));
      await queue.add("job", "new", once);
      throw putBack();
    });
    await until(() => expect(seen).toEqual(["old", "refused", "new"]), 15_000);
  });
});
