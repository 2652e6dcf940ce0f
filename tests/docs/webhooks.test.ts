import { expect, test } from "vitest";
import { startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";

const page = "docs/webhooks.md";

test("the guide registers a webhook, and its receiver accepts only what that secret signed", async () => {
  const file = saveModule(`
    import { InoueClient } from "@inoue-ai/core";
    import { nodeTransport } from "@inoue-ai/node-adapter";
    import { signWebhook, startBackend } from "@inoue-ai/testing";
    const backend = await startBackend({ strict: true });
    const accessToken = await backend.createToken();
    const client = new InoueClient({ baseUrl: backend.url, transport: nodeTransport(), accessToken });
    ${recipe(page, "backend.stub")}
    ${recipe(page, "createWebhook")}
    ${recipe(page, "function receive")}
    const stored = await client.integrations.getWebhook(id);
    console.log(stored.url, stored.event_types.join(), "secret" in stored);
    for (const key of [secret, btoa("the secret of somebody else")]) {
      const signed = signWebhook({ payload: { hello: "world" }, secret: key });
      console.log((await receive(new Request(stored.url, { method: "POST", ...signed }))).status);
    }
    await backend.close();
  `);
  expect(await startNode([file]).exited).toEqual({
    code: 0,
    stdout: "https://example.com/inoue example.event false\n{ hello: 'world' }\n204\n400\n",
    stderr: "",
  });
});
