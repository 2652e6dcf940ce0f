import { generate } from "@inoue-ai/core";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { undiciTransport } from "@inoue-ai/node-adapter/undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { picture, shop } from "../generate/setup.ts";
import { clientFor, failure, memoryLogger, requestsTo, serve } from "../support/setup.ts";

test("an idempotencyKey gets one warning that points to submit, on the console if there is no logger", async () => {
  const logger = memoryLogger();
  const { client } = await shop();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const each of [client, client.with({ logger })]) {
    for (const _ of [1, 2]) await each.vision.flux(picture(), { idempotencyKey: "a" });
  }
  const advice = expect.stringContaining("use submit with a key");
  expect([warn.mock.calls, logger.lines.filter(({ level }) => level === "warn")]).toMatchObject([
    [[advice]],
    [{ advice }],
  ]);
});

test("models.create needs only a name", async () => {
  const { backend, client } = await shop();
  expect((await client.models.create({ name: "Mia" })).name).toBe("Mia");
  expect(requestsTo(backend, "models.create")[0].body).toMatchObject({
    creation_mode: "",
    description: null,
  });
});

test.each([
  ["jobs", "cancel", "{ job_id }"],
  ["assets", "delete", "{ asset_id }"],
  ["schedule", "complete", "{ schedule_id }"],
])("%s.%s with a bare id shows the object to pass", async (resource, method, shape) => {
  const { client } = await shop();
  await expect(client[resource][method](crypto.randomUUID())).rejects.toThrow(
    `must be an object, such as ${shape}`,
  );
});

test.each([nodeTransport, undiciTransport, nativeFetchTransport])(
  "https:// on a plain port gets a hint (%#)",
  async (transport) => {
    const { url } = await serve(() => {});
    const client = clientFor(url.replace("http:", "https:"), { transport: transport() });
    expect(await failure(client.system.ping())).toMatchObject({
      code: "tls_error",
      message: expect.stringContaining("Try http://"),
    });
  },
);

test("the unconfirmed fields are sent only if they are given", async () => {
  const { backend, client } = await shop();
  const fields = { model_id: crypto.randomUUID(), owner_org_id: crypto.randomUUID(), idempotency_key: "a" };
  await generate(client, { ...picture(), model_id: undefined });
  // The local Backend keeps to the published contract, which lacks them.
  expect((await failure(generate(client, { ...picture(), ...fields }))).status).toBe(422);
  await failure(client.vision.seedream({ job_type: "seedream_v4_t2i", prompt: "a", ...fields }));
  const [plain, ...others] = backend.requests.filter(({ operation }) => operation.startsWith("vision."));
  expect([Object.keys(plain.body).sort(), ...others.map(({ body }) => body)]).toMatchObject([
    Object.keys(picture()).sort(),
    fields,
    fields,
  ]);
});
