import { createHash } from "node:crypto";
import { startBackend } from "@inoue-ai/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { root, startNode } from "../support/processes.ts";
import { clientFor, collect, connected, failure, localBackend, post } from "../support/setup.ts";

test("a worker's token is an HS256 JWT with sub, role and exp, and it expires", async () => {
  const backend = await localBackend({ tokenTtlSeconds: 60 });
  const token = await backend.createToken("worker");
  const [header, claims] = token.split(".", 2).map((part) => JSON.parse(Buffer.from(part, "base64url")));
  expect([header.alg, Object.keys(claims).sort()]).toEqual(["HS256", ["exp", "role", "sub"]]);

  const client = clientFor(backend.url, { accessToken: token });
  await client.jobs.list();
  expect(
    await failure(client.jobs.list({}, { accessToken: await (await localBackend()).createToken() })),
  ).toMatchObject({ status: 401 });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 62_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(await failure(client.jobs.list())).toMatchObject({ status: 401 });
});

test("it refuses what the contract does not allow", async () => {
  const { backend, client } = await connected();
  backend.state.members.set("org", ["somebody else"]);
  const calls = [
    [client.schedule.create({ ...post, surprise: 1 }), 422],
    [client.albums.create({ title: 5 }), 422],
    [client.jobs.get("not-a-uuid"), 422],
    [client.jobs.list({ page_size: 101 }), 422],
    [client.elevenlabs.listModels({}), 422],
    [client.request("POST", "/v1/schedule", { body: post }), 404],
    [client.schedule.create({ ...post, org_id: "org" }), 403],
    [client.internal.setWorkerStatus("active", { accessToken: await backend.createToken("user") }), 403],
  ].map(([call, status]) => failure(call).then((error) => [error.status, status]));
  for (const [status, expected] of await Promise.all(calls)) expect(status).toBe(expected);
});

test("the schedule keeps its entries", async () => {
  const { client } = await connected();
  const [first, second, third] = await Promise.all(
    [1, 2, 3].map((day) => client.schedule.create({ ...post, scheduled_for: new Date(2027, 0, day) })),
  );
  await client.schedule.update(first.id, { notes: "changed" });
  await client.schedule.complete({ schedule_id: second.id });
  await client.schedule.delete(third.id);
  expect(await collect(client.schedule.list({ status: "scheduled" }))).toMatchObject([
    { id: first.id, notes: "changed" },
  ]);
  expect(await collect(client.schedule.list({ start: new Date(2027, 0, 2) }))).toMatchObject([
    { id: second.id, status: "completed" },
  ]);
});

test("a job can be started, cancelled and retried", async () => {
  const { client } = await connected();
  const { id } = await client.vision.seedream({ job_type: "text_to_image", prompt: "a cat" });
  await client.jobs.cancel({ job_id: id });
  expect(await client.jobs.retry({ job_id: id })).toMatchObject({
    status: "queued",
    input_json: { prompt: "a cat" },
  });
  expect(await client.jobs.history(id)).toMatchObject([{ old_status: "queued", new_status: "canceled" }]);
});

test("an uploaded file can be fetched again", async () => {
  const { backend, client } = await connected();
  const { asset_id } = await client.assets.upload(new Blob(["hello"]), {
    filename: "a.txt",
    content_type: "text/plain",
  });
  const { url } = await client.assets.getUrl(asset_id);
  expect(await (await fetch(url)).text()).toBe("hello");
  expect((await fetch(`${url}0`)).status).toBe(403);
  expect(backend.state.files.get(asset_id).sha256).toBe(createHash("sha256").update("hello").digest("hex"));
});

test("a list of sample data ends, in every paging style", async () => {
  const { client } = await connected();
  const lists = [
    client.albums.list(),
    client.audit.meByCursor(),
    client.analytics.revenue(),
    client.auth.listSessions(),
    client.workflows.listRuns(crypto.randomUUID()),
  ];
  expect((await Promise.all(lists.map(collect))).map(({ length }) => length)).toEqual([1, 1, 1, 1, 1]);
});

test("a call needs no CORS permission beyond authorization, content-type and x-trace-id", async () => {
  let names;
  const spy = (request, next) => {
    names = Object.keys(request.headers).filter((name) => name !== "accept");
    return next(request);
  };
  const { backend, client } = await connected({ middleware: [spy] });
  await client.schedule.create(post);
  expect(names.sort()).toEqual(["authorization", "content-type", "x-trace-id"]);
  const { headers } = await fetch(`${backend.url}/v1/schedule/`, {
    method: "OPTIONS",
    headers: {
      origin: "http://app.example",
      "access-control-request-method": "POST",
      "access-control-request-headers": names.join(),
    },
  });
  expect([headers.get("access-control-allow-origin"), headers.get("access-control-allow-headers")]).toEqual([
    "*",
    names.join(),
  ]);
});

describe("a fault", () => {
  test.each([
    [{ drop: true }, 0],
    [{ drop: true, stage: "after" }, 1],
    [{ status: 500 }, 0],
    [{ status: 500, stage: "after" }, 1],
    [{ cutBody: true }, 1],
    [{ expireToken: true }, 0],
  ])("%j fails its operation alone, with %i entries stored", async (fault, stored) => {
    const { backend, client } = await connected();
    backend.inject({ operation: "schedule.create", ...fault });
    await client.jobs.list();
    await failure(client.schedule.create(post));
    expect(backend.state.schedule.size).toBe(stored);
  });

  test("that could never strike is refused", async () => {
    const backend = await localBackend();
    expect(() => backend.inject({ operation: "schedule.craete", status: 500 })).toThrow("no operation");
    expect(() => backend.inject({ delay: 5 })).toThrow("a fault needs");
  });
});

test("a port that is taken is an error", async () => {
  await expect(startBackend({ port: Number(new URL((await localBackend()).url).port) })).rejects.toThrow(
    "EADDRINUSE",
  );
});

describe("the inoue-backend command", () => {
  const command = (...args) => startNode([`${root}/packages/testing/bin/inoue-backend.js`, ...args]);

  test("prints its settings, serves, and ends on SIGTERM", async () => {
    const { child, output, exited } = command("--port", "0", "--admin-token", "my-admin", "--jobs", "1");
    await vi.waitFor(() => expect(output.stdout).toContain("# job"), 15_000);
    const client = clientFor(/^INOUE_BASE_URL=(.+)/.exec(output.stdout)[1]);
    expect(await client.internal.registerWorker({ name: "w" }, { adminToken: "my-admin" })).toMatchObject({
      name: "w",
    });
    child.kill("SIGTERM");
    expect(await exited).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("POST /internal/workers/register"),
    });
  });

  test("explains a bad flag in one line", async () => {
    expect(await command("--port", "http").exited).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^.*--port must be a whole number.*\n$/),
    });
  });
});
