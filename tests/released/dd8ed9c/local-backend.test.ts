import type { BackendState, LocalBackend, ReceivedRequest, Seed } from "@inoue-ai/testing";
import { expect, test } from "vitest";
import { connect } from "./setup.js";

/** A project's own fixture, whose jobs are all of one type. */
function withVideoJobs(backend: LocalBackend): LocalBackend {
  const { accounts, assets, downloads, files, jobHistory, jobs, members, outputs, results } = backend.state;
  const { schedule, transcriptions, workers } = backend.state;
  const state: BackendState = {
    accounts,
    assets,
    downloads,
    files,
    jobHistory,
    jobs,
    members,
    outputs,
    results,
    schedule,
    transcriptions,
    workers,
  };
  const { asset, download, file, scheduleEntry, transcription, user, worker } = backend.seed;
  const job: Seed["job"] = (fields) => backend.seed.job({ job_type: "studio_video", ...fields });
  const seed: Seed = { asset, download, file, job, scheduleEntry, transcription, user, worker };
  return {
    url: backend.url,
    adminToken: backend.adminToken,
    bootstrapSecret: backend.bootstrapSecret,
    requests: backend.requests,
    state,
    seed,
    get openConnections() {
      return backend.openConnections;
    },
    createToken: (role) => backend.createToken(role),
    expireLinks: () => backend.expireLinks(),
    expireTokens: () => backend.expireTokens(),
    inject: (fault) => backend.inject(fault),
    close: () => backend.close(),
    [Symbol.asyncDispose]: () => backend.close(),
  };
}

test("a hand-built wrapper stands in for the Backend", async () => {
  const { backend, client } = await connect();
  const wrapper = withVideoJobs(backend);
  const { id } = wrapper.seed.job();

  expect(await client.jobs.get(id)).toMatchObject({ job_type: "studio_video", status: "queued" });
  wrapper.state.jobs.delete(id);
  await expect(client.jobs.get(id)).rejects.toMatchObject({ status: 404, code: "not_found" });
  wrapper.expireTokens();
  await expect(client.jobs.list()).rejects.toMatchObject({ status: 401 });
});

test("a write whose answer is dropped has taken effect, once", async () => {
  const { backend, client } = await connect();
  const id = crypto.randomUUID();
  const post = { model_id: id, platform_id: id, content_type_id: id, scheduled_for: new Date() };
  backend.inject({ operation: "schedule.create", drop: true, stage: "after" });

  await expect(client.schedule.create(post)).rejects.toMatchObject({
    code: "connection_lost",
    mayHaveSucceeded: true,
  });
  expect(backend.state.schedule.size).toBe(1);
});

test("a function picks faults, and is tested with a hand-built request", async () => {
  const { backend, client } = await connect();
  const pick = ({ method }: ReceivedRequest) => (method === "POST" ? { status: 402 } : undefined);
  const request: ReceivedRequest = {
    operation: "jobs.list",
    method: "GET",
    path: "/v1/jobs",
    query: {},
    headers: {},
    body: undefined,
    traceId: undefined,
  };
  const order = () => client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a lighthouse" });
  const calm = backend.inject(pick);

  expect(pick(request)).toBeUndefined();
  await expect(order()).rejects.toMatchObject({ status: 402 });
  calm();
  expect(await order()).toMatchObject({ status: "queued" });
  expect(backend.requests.map(({ operation }) => operation)).toEqual(["vision.flux", "vision.flux"]);
});

test("a route that keeps no state answers for any id with sample data", async () => {
  const { client } = await connect();

  expect((await client.workflows.list()).items).toHaveLength(1);
  expect(await client.workflows.getRun(crypto.randomUUID())).toHaveProperty("status");
  expect((await client.models.list()).items).toHaveLength(1);
});

test("a job runs itself, and its output is a PNG", async () => {
  const { client } = await connect({ autoRun: true });
  const job = await client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a lighthouse" });
  const { outputs } = await client.jobs.wait(job.id, { intervalMs: 50 });
  const response = await client.assets.download(outputs[0]?.id ?? "");

  expect(Buffer.from(await response.arrayBuffer()).toString("latin1", 1, 4)).toBe("PNG");
});

test("a seeded file is served in ranges, and an upload is kept", async () => {
  const { backend, client } = await connect();
  const asset = backend.seed.file("0123456789", { asset_type: "text", content_type: "text/plain" });
  const { url } = await client.assets.getUrl(asset.id);
  const response = await fetch(url, { headers: { range: "bytes=7-" } });
  const { asset_id } = await client.assets.upload(new File(["hello"], "a.txt", { type: "text/plain" }));

  expect([response.status, await response.text()]).toEqual([206, "789"]);
  expect(backend.state.files.get(asset_id)).toMatchObject({ size: 5, contentType: "text/plain" });
});
