import { generate, submit } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { expect, test } from "vitest";
import { requestsTo } from "../support/setup.ts";
import { picture } from "./setup.ts";
import { itemsOf, runBatch, sleep, until, virtualBackend } from "./virtual-time.ts";

const ways = [
  ["generate", (client, options) => generate(client, picture(), options)],
  ["generateAll", (client, options) => runBatch(client, itemsOf(1), options)],
];

test.each(ways)("%s logs an async onJob that rejects, and goes on", async (_, run) => {
  const { client, logger, jobs } = await virtualBackend();
  await run(client, { onJob: () => Promise.reject(new RangeError("the database is away")) });
  expect(jobs()).toMatchObject([{ status: "succeeded" }]);
  expect(logger.lines.filter(({ level }) => level === "error")).toMatchObject([
    { event: "callback.failed", code: "RangeError" },
  ]);
});

test.each([
  ...ways,
  [
    "jobs.wait",
    async (client, { onProgress }) =>
      client.jobs.wait((await client.vision.flux(picture())).id, { onProgress }),
  ],
])("in %s, a slow async onProgress ends before the next begins", async (_, run) => {
  const { client, jobs } = await virtualBackend({ autoRun: false });
  const written = [];
  async function onProgress({ status }) {
    jobs()[0].status = status === "queued" ? "running" : "succeeded";
    if (status !== "succeeded") await sleep(2000);
    written.push(status);
  }
  await run(client, { onProgress });
  expect(written).toEqual(["queued", "running", "succeeded"]);
});

test("an onProgress that never ends holds a wait up for a few seconds only", async () => {
  const { client, jobs } = await virtualBackend({ autoRun: false });
  const waiting = generate(client, picture(), { onProgress: () => new Promise(() => {}), timeoutMs: 60_000 });
  await until(() => jobs().length > 0);
  await sleep(1000);
  const start = Date.now();
  jobs()[0].status = "succeeded";
  await waiting;
  expect(Date.now() - start).toBeLessThan(20_000);
});

test.each([404, 302])(
  "jobs.wait goes on after a gateway's %i, at its first poll or later",
  async (status) => {
    const { backend, client, jobs } = await virtualBackend({ autoRun: false });
    const { id } = await client.vision.flux(picture());
    const page = { operation: "jobs.get", status, body: "<html>no route</html>" };
    backend.inject(page);
    const waiting = client.jobs.wait(id);
    await until(() => requestsTo(backend, "jobs.get").length > 1);
    backend.inject({ ...page, times: 10 });
    await until(() => requestsTo(backend, "jobs.get").length > 12);
    jobs()[0].status = "succeeded";
    expect((await waiting).id).toBe(id);
  },
);

test("jobs.wait gives up on an address that has never answered as the Backend does", async () => {
  const { backend, client } = await virtualBackend();
  backend.inject({ status: 404, body: "<html>no route</html>", times: Infinity });
  await expect(client.jobs.wait(crypto.randomUUID())).rejects.toMatchObject({ status: 404 });
});

test("a Buffer is uploaded as a reference, and the same bytes are the same input", async () => {
  const { backend, client, jobs } = await virtualBackend();
  const png = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");
  const options = { key: "a", store: memoryStore() };
  const order = (file) =>
    submit(client, { ...picture(), job_type: "flux2_pro_i2i", reference_asset_ids: [file] }, options);
  const [first, again] = [await order(png), await order(new Blob([png]))];
  expect([again.id, jobs().length, requestsTo(backend, "storage.put").length]).toEqual([first.id, 1, 1]);
  expect(await (await client.assets.download(first.input_json.reference_asset_ids[0])).arrayBuffer()).toEqual(
    new Uint8Array(png).buffer,
  );
});
