import { DownloadError, WorkflowRunError } from "@inoue-ai/core";
import { expect, test, vi } from "vitest";
import { newWorkflow } from "../backend/strict-setup.ts";
import { shop } from "../generate/setup.ts";
import { connected, failure } from "../support/setup.ts";

const url = "https://www.tiktok.com/@someone/video/1";
const sizeOf = async (client, { id }) => (await (await client.assets.download(id)).arrayBuffer()).byteLength;

async function startRun(outcome) {
  const { backend, client } = await shop();
  if (outcome) backend.steer(outcome);
  const { id } = await client.workflows.run((await client.workflows.create(newWorkflow())).id, {
    inputs: null,
  });
  return { backend, client, id };
}

test("a run's outputs download, through an outage, and onProgress hears of its steps", async () => {
  const { backend, client, id } = await startRun();
  backend.inject({ operation: "workflows.getRun", status: 503, times: 1 });
  const onProgress = vi.fn();
  const run = await client.workflows.waitRun(id, { onProgress });
  expect(run.outputs).toEqual(
    run.steps.map((step) => ({ id: step.output_asset_ids[0], step_id: step.id, node_id: step.node_id })),
  );
  expect([(await sizeOf(client, run.outputs[0])) > 100, onProgress.mock.lastCall[0].status]).toEqual([
    true,
    "completed",
  ]);
});

test.each([
  [{ status: "failed", error: { message: "no GPU" } }, "run_failed", "no GPU"],
  [{ status: "running" }, "run_canceled", "was cancelled"],
  [{ status: "awaiting_input" }, "run_stuck", "is awaiting_input"],
])("a run that is %j throws an error with the run", async (outcome, code, message) => {
  const { client, id } = await startRun(outcome);
  if (code === "run_canceled") await client.workflows.cancelRun(id);
  const error = await failure(client.workflows.waitRun(id, { intervalMs: 100, traceId: "trace" }));
  expect(error).toBeInstanceOf(WorkflowRunError);
  expect(error).toMatchObject({
    code,
    run: { id },
    traceId: "trace",
    message: expect.stringContaining(message),
  });
});

test("a content download's outputs have the id that assets.download takes", async () => {
  const { client } = await shop();
  const { id, outputs } = await client.downloads.wait((await client.downloads.create({ url })).id);
  const [listed] = (await client.downloads.outputs(id)).items;
  expect(outputs).toMatchObject([{ id: listed.asset_id, output_id: listed.id }]);
  expect(await sizeOf(client, outputs[0])).toBeGreaterThan(100);
});

test.each([
  ["failed", "download_failed"],
  ["canceled", "download_canceled"],
])("a content download that is %s throws an error with the download", async (status, code) => {
  const { backend, client } = await connected();
  const download = backend.seed.download({ status });
  const error = await failure(client.downloads.wait(download.id));
  expect([error instanceof DownloadError, error.code, error.download]).toEqual([true, code, download]);
});

test("every wait takes a finished_at for an ending, whatever the status, as a worker does", async () => {
  const { backend, client } = await connected();
  const ended = { status: "timed_out", finished_at: new Date().toISOString() };
  backend.stub("workflows.getRun", async ({ original }) => ({ ...(await original()), ...ended }));
  const waits = [
    client.jobs.wait(backend.seed.job(ended).id),
    client.downloads.wait(backend.seed.download(ended).id),
    client.workflows.waitRun(crypto.randomUUID()),
  ];
  const message = expect.stringContaining("ended as timed_out");
  expect(await Promise.all(waits.map(failure))).toMatchObject(
    ["job", "download", "run"].map((noun) => ({ code: `${noun}_failed`, message })),
  );
  expect((await client.jobs.wait(backend.seed.job({ status: "completed" }).id)).outputs).toEqual([]);
});

test("a job that is queued again has not ended, though it has kept its finished_at", async () => {
  const { backend, client } = await connected();
  const job = backend.seed.job({ finished_at: new Date().toISOString() });
  const onProgress = () => Object.assign(job, { status: "succeeded" });
  expect((await client.jobs.wait(job.id, { onProgress })).status).toBe("succeeded");
});
