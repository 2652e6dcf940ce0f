import { findOrder, generate, quote, resolveOrder, scheduleOnce, submit } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { failure, post, requestsTo } from "../support/setup.ts";
import { lostAnswer, picture } from "./setup.ts";
import { itemsOf, minutes, runBatch, sleep, slow, tableJournal, virtualBackend } from "./virtual-time.ts";

describe("findOrder", () => {
  test("follows a key from none to ordered, and asks the Backend nothing", async () => {
    const { backend, client, replica } = await virtualBackend();
    const options = { key: "a", store: memoryStore() };
    const states = [await findOrder(client, options)];
    const ordering = submit(replica(slow("vision.flux", 2000)), picture(), options);
    await sleep(1000);
    states.push(await findOrder(client, options));
    const { id } = await ordering;
    states.push(await findOrder(client, options));
    expect(states).toEqual([{ state: "none" }, { state: "ordering" }, { state: "ordered", jobId: id }]);
    expect(backend.requests.map(({ operation }) => operation)).toEqual(["auth.me", "vision.flux"]);
  });

  test("gives in_doubt, with what to do, once the call that ordered must have stopped", async () => {
    const { client } = await virtualBackend();
    const store = memoryStore();
    const swapThenStop = (...args) => store.swap(...args).then(() => Promise.reject(new Error("killed")));
    await failure(submit(client, picture(), { key: "a", store: { ...store, swap: swapThenStop } }));
    await sleep(minutes(2));
    expect(await findOrder(client, { key: "a", store })).toEqual({
      state: "in_doubt",
      reason: expect.stringContaining("order it again under the same key"),
    });
  });
});

async function inDoubt(kept) {
  const world = await virtualBackend();
  const options = { key: "a", ...kept };
  world.backend.inject(lostAnswer);
  await failure(submit(world.client, picture(), { ...options, adopt: false, settleMs: 1000 }));
  return { ...world, options, lost: world.jobs()[0] };
}

describe.each([
  ["a store", () => ({ store: memoryStore() })],
  ["a journal", () => ({ journal: tableJournal() })],
])("resolveOrder, with %s,", (_, keep) => {
  test("gives a key in doubt the job that it names, and may be repeated", async () => {
    const { client, replica, options, lost, jobs } = await inDoubt(keep());
    expect(await findOrder(client, options)).toMatchObject({ state: "in_doubt", reason: expect.any(String) });
    for (const _ of [1, 2]) await resolveOrder(client, { ...options, jobId: lost.id });
    expect([(await generate(replica(), picture(), options)).id, jobs().length]).toEqual([lost.id, 1]);
    await expect(submit(client, picture("other"), options)).rejects.toThrow("for another input");
  });

  test("frees a key with jobId: null", async () => {
    const { client, options, jobs } = await inDoubt(keep());
    await resolveOrder(client, { ...options, jobId: null });
    expect(await findOrder(client, options)).toEqual({ state: "none" });
    expect((await submit(client, picture(), options)).id).toBe(jobs()[1].id);
  });

  test("refuses a job that does not exist or is another key's, and a key that is not in doubt", async () => {
    const { client, options, lost } = await inDoubt(keep());
    const { id } = await submit(client, picture("other"), { ...options, key: "b" });
    const resolve = (key, jobId) => resolveOrder(client, { ...options, key, jobId });
    await expect(resolve("a", crypto.randomUUID())).rejects.toMatchObject({ status: 404 });
    await expect(resolve("a", id)).rejects.toThrow('belongs to the key "b"');
    await expect(resolve("b", null)).rejects.toThrow(`is not in doubt: it has the job ${id}`);
    await expect(resolve("c", lost.id)).rejects.toThrow("is not in doubt: it has no order");
    expect((await findOrder(client, options)).state).toBe("in_doubt");
  });
});

test("resolveOrder throws if the journal does not take its entry", async () => {
  const { client, options, lost } = await inDoubt({ journal: tableJournal() });
  options.journal.append = () => Promise.reject(new Error("the disk is full"));
  await expect(resolveOrder(client, { ...options, jobId: lost.id })).rejects.toThrow("the disk is full");
});

describe("quote", () => {
  test("prices each picture by its type, and buys and uploads nothing", async () => {
    const { backend, client } = await virtualBackend();
    const edit = {
      ...picture(),
      job_type: "flux2_pro_i2i",
      reference_asset_ids: [new File(["a face"], "a.png")],
    };
    const four = { job_type: "nanobanana_t2i", prompt: "a harbour", num_images: 4 };
    const items = [picture(), edit, four].map((input, key) => ({ key, input }));
    expect(await quote(client, items.values())).toEqual({ credits: 30, toOrder: 3, ordered: 0 });
    expect(backend.requests.map(({ operation }) => operation)).toEqual(["credits.rateCards"]);
  });

  test("counts what is left after a run, and is what the next run spends at the most", async () => {
    const { backend, client, jobs } = await virtualBackend();
    const store = memoryStore();
    backend.steer(({ body }) => (body.prompt === "take 0" ? undefined : { status: "failed" }));
    await runBatch(client, itemsOf(2), { store });
    expect(await quote(client, itemsOf(3), { store })).toEqual({ credits: 5, toOrder: 1, ordered: 2 });
    const options = { store, retryFailed: 2, concurrency: 2, waitOutMs: Infinity };
    expect(await quote(client, itemsOf(3), options)).toEqual({ credits: 25, toOrder: 2, ordered: 1 });
    await runBatch(client, itemsOf(3), options);
    expect([jobs().length, await quote(client, itemsOf(3), options)]).toEqual([
      7,
      { credits: 0, toOrder: 0, ordered: 3 },
    ]);
  });

  test("gives Infinity for a job type with no price", async () => {
    const { backend, client } = await virtualBackend();
    backend.stub("credits.rateCards", []);
    expect((await quote(client, itemsOf(1))).credits).toBe(Infinity);
  });
});

describe("scheduleOnce", () => {
  const entriesOf = (backend) => [...backend.state.schedule.keys()];

  test("makes one entry for a key, from any replica, however its time is written", async () => {
    const { backend, client, replica } = await virtualBackend({ strict: false });
    const options = { key: "a", store: memoryStore() };
    const times = [post.scheduled_for, new Date(post.scheduled_for), "2027-03-01T18:30:00+09:00"];
    const got = await Promise.all(
      times.map((scheduled_for) => scheduleOnce(replica(), { ...post, scheduled_for }, options)),
    );
    expect([...new Set(got.map(({ id }) => id))]).toEqual(entriesOf(backend));
    await expect(scheduleOnce(client, { ...post, notes: "new" }, options)).rejects.toThrow(
      "for another input",
    );
  });

  test.each(["before", "after"])(
    "makes one entry if the connection is cut %s the request lands",
    async (stage) => {
      const { backend, client } = await virtualBackend({ strict: false });
      const store = memoryStore();
      const earlier = await scheduleOnce(client, post, { key: "a", store });
      backend.inject({ operation: "schedule.create", drop: true, stage });
      expect([earlier.id, (await scheduleOnce(client, post, { key: "b", store })).id]).toEqual(
        entriesOf(backend),
      );
    },
  );

  test("does not repeat an organisation's entry on a Backend whose list shows only the user's own", async () => {
    const { backend, client } = await virtualBackend({ strict: false });
    const org_id = crypto.randomUUID();
    backend.stub("schedule.list", { items: [] });
    backend.inject({ ...lostAnswer, operation: "schedule.create" });
    const scheduling = scheduleOnce(client, { ...post, org_id }, { key: "a", store: memoryStore() });
    await expect(scheduling).rejects.toMatchObject({ code: "order_in_doubt" });
    expect(entriesOf(backend)).toHaveLength(1);
  });

  test("gives an entry that has been moved, and makes none for one that has been deleted", async () => {
    const { backend, client } = await virtualBackend({ strict: false });
    const schedule = () => scheduleOnce(client, post, { key: "a", store });
    const store = memoryStore();
    const { id } = await schedule();
    await client.schedule.update(id, { scheduled_for: "2027-04-01T09:30:00Z" });
    expect(await schedule()).toMatchObject({ id, scheduled_for: "2027-04-01T09:30:00Z" });
    await client.schedule.delete(id);
    await expect(schedule()).rejects.toThrow("If it has been deleted, use a new key");
    expect(requestsTo(backend, "schedule.create")).toHaveLength(1);
  });
});
