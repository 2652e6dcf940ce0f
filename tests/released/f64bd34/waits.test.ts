import { type Download, DownloadError, type WaitOptions, WorkflowRunError } from "@inoue-ai/core";
import { expect, test } from "vitest";
import { connect } from "./setup.js";

test("a content download is waited for, and one that fails throws", async () => {
  const { backend, client } = await connect();
  const statuses: string[] = [];
  const options: WaitOptions<Download> = {
    intervalMs: 20,
    onProgress: ({ status }) => statuses.push(status),
  };
  const good = await client.downloads.create({ url: "https://example.com/1" });
  backend.steer({ operation: "downloads.create", status: "failed" });
  const bad = await client.downloads.create({ url: "https://example.com/2" });
  const { outputs } = await client.downloads.wait(good.id, options);

  expect(outputs.map(({ id }) => backend.state.assets.has(id))).toEqual([true]);
  expect(statuses.at(-1)).toBe("succeeded");
  await expect(client.downloads.wait(bad.id)).rejects.toThrow(DownloadError);
});

test("a workflow run is waited for, and one that fails throws", async () => {
  const { backend, client } = await connect();
  const { id } = await client.workflows.create({
    name: "Summer",
    graph: {},
    description: null,
    owner_org_id: null,
    status: null,
    tags: null,
  });
  const good = await client.workflows.run(id, { inputs: null });
  backend.steer({ status: "failed" });
  const bad = await client.workflows.run(id, { inputs: null });

  expect((await client.workflows.waitRun(good.id, { intervalMs: 20 })).outputs).toEqual([
    { id: expect.any(String), step_id: expect.any(String), node_id: expect.any(String) },
  ]);
  await expect(client.workflows.waitRun(bad.id)).rejects.toThrow(WorkflowRunError);
});
