// The README's fleet runs on a real Redis, in tests/fleet/readme.test.ts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { account } from "../support/direct-orders.ts";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { localBackend } from "../support/setup.ts";

async function runAsUser(source) {
  const backend = await localBackend({ strict: true, autoRun: true });
  backend.seed.user(account);
  const cwd = scratchFolder();
  const path = saveModule(constants({ baseUrl: backend.url, ...account }) + source);
  return { cwd, ...(await startNode([path], { cwd }).exited) };
}

test("the first program runs as plain JavaScript, from the root of a clone", async () => {
  const [, source] = readFileSync(join(root, "README.md"), "utf8").match(/^```ts\n(.*?)^```/ms);
  const { exited } = startNode(["--input-type=module", "--eval", source], { cwd: root });
  expect(await exited).toEqual({ code: 0, stdout: expect.stringMatching(/^\S{36}\n$/), stderr: "" });
});

test("the Nest module injects a client that logs in", async () => {
  const outcome = await runAsUser(`${recipe("README.md", "InoueModule")}
    const { NestFactory } = await import("@nestjs/core");
    const app = await NestFactory.createApplicationContext(AppModule, { logger: false });
    console.log((await app.get(Calendar).client.auth.me()).user.email);
    await app.close();`);
  expect(outcome).toMatchObject({ code: 0, stdout: `${account.email}\n` });
});

test("generate leaves a PNG that decodes", async () => {
  const { cwd, code } = await runAsUser(`import { InoueClient } from "@inoue-ai/core";
    import { nodeTransport } from "@inoue-ai/node-adapter";
    const client = new InoueClient({ baseUrl, transport: nodeTransport(), login: { email, password } });
    ${recipe("README.md", "saveOutputs")}`);
  expect([code, PNG.sync.read(readFileSync(join(cwd, "lighthouse.png"))).width > 100]).toEqual([0, true]);
});
