import { createRequire } from "node:module";
import { InoueClient, SdkError, startWorker } from "@inoue-ai/core";
import * as modular from "@inoue-ai/core/modular";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { expect, onTestFinished, test } from "vitest";
import { failure, localBackend } from "../support/setup.ts";

const { createClient, ...parts } = modular;
const offline = { baseUrl: "https://example.com", transport: { send() {} } };

test("with every resource it has the methods of InoueClient", () => {
  const methodsOf = (client) => Object.keys(parts).map((name) => [name, Object.keys(client[name])]);
  expect(methodsOf(createClient(offline, parts))).toEqual(methodsOf(new InoueClient(offline)));
  expect(Object.keys(parts)).toHaveLength(36);
});

test.each([
  ["an ES module", modular],
  ["CommonJS", createRequire(import.meta.url)("@inoue-ai/core/modular")],
])(
  "as %s, it has only the given resources, and so has a client derived from it",
  async (_, { createClient, internal, vision }) => {
    const backend = await localBackend();
    const client = createClient({ baseUrl: backend.url, transport: nodeTransport() }, { internal, vision });
    onTestFinished(() => client.close());
    const input = { job_type: "flux2_pro_t2i", prompt: "a" };
    expect(await failure(client.vision.flux(input))).toBeInstanceOf(SdkError);

    const user = client.with({ accessToken: await backend.createToken() });
    const job = await user.vision.flux(input);
    const worker = await startWorker(client, { ...backend, id: crypto.randomUUID() });
    expect([(await worker.runJob(job.id, () => {})).outcome, job.input_json.resolution]).toEqual([
      "succeeded",
      "",
    ]);
    expect([client.jobs, user.jobs]).toEqual([undefined, undefined]);
    await worker.stop();
  },
);

test.each([
  [() => createClient(offline), "such as { jobs, vision }"],
  [() => createClient(offline, { jobs: parts.vision }), "jobs must be the resource of that name"],
  [() => createClient({ ...offline, sessionStore: { load() {}, save() {} } }, {}), "needs the auth resource"],
  [() => startWorker(createClient(offline, {}), {}), "the internal resource"],
])("a client that lacks something is told what (%#)", async (act, message) => {
  await expect((async () => act())()).rejects.toThrow(message);
});
