import { expect, test } from "vitest";
import { startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";

const page = "docs/testing.md";

test("the guide's three tests of an app pass", async () => {
  const file = saveModule(recipe(page, "node:test"));
  const { code, stdout } = await startNode(["--test", "--test-reporter=tap", file]).exited;
  expect([code, stdout]).toEqual([0, expect.stringMatching(/# pass 3\n# fail 0/)]);
});

const opening = `
  import { InoueClient } from "@inoue-ai/core";
  import { nodeTransport } from "@inoue-ai/node-adapter";
  import { startBackend } from "@inoue-ai/testing";
  const backend = await startBackend({ strict: true, autoRun: true });
  const accessToken = await backend.createToken();
  const client = new InoueClient({ baseUrl: backend.url, transport: nodeTransport(), accessToken });
`;

test.each([
  ["backend.steer", ""],
  ["backend.stub", ""],
  ['stage: "after"', ""],
  ["seed.file", "206 789\n"],
])("the guide's sample of %s runs", async (marker, stdout) => {
  const file = saveModule(`${opening}${recipe(page, marker)}await backend.close();`);
  expect(await startNode([file]).exited).toEqual({ code: 0, stdout, stderr: "" });
});
