// A job must never be left where no worker will run it and no release will free it.
import { expect, test, vi } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { blockingHandler, working } from "./setup.ts";

const proxyPage = { status: 404, body: "<html>no upstream</html>" };

test.each([
  [{ operation: "internal.getJob", status: 404 }],
  [{ operation: "internal.getJob", ...proxyPage, times: 4 }],
  [
    { operation: "internal.complete", ...proxyPage },
    { operation: "internal.getJob", ...proxyPage, times: 2 },
  ],
  [
    { operation: "internal.complete", expireToken: true },
    { operation: "internal.workerToken", status: 403, times: 4 },
  ],
])("a refusal that passes does not end the run (%#)", async (...faults) => {
  const { backend, worker } = await working();
  for (const fault of faults) backend.inject(fault);
  expect((await worker.runJob(backend.seed.job().id, () => {})).outcome).toBe("succeeded");
});

test("a job that has been deleted is lost", async () => {
  const { backend, worker } = await working();
  const { id } = backend.seed.job();
  expect((await worker.runJob(id, () => void backend.state.jobs.delete(id))).outcome).toBe("lost");
});

test("after a run that rejected with the claim in hand, the next delivery picks the claim up", async () => {
  const { backend, worker } = await working();
  const { id } = backend.seed.job();
  backend.inject({ operation: "internal.getJob", status: 400, times: 3 });
  expect(await failure(worker.runJob(id, () => {}))).toMatchObject({ status: 400 });
  expect((await worker.runJob(id, () => {})).outcome).toBe("succeeded");
});

test("a job that is released, and dispatched again before its worker notices, is run again", async () => {
  const { backend, client, worker } = await working();
  const { id } = backend.seed.job();
  const first = blockingHandler();
  const handler = vi.fn().mockImplementationOnce(first.handler);
  const run = worker.runJob(id, handler);
  await first.started;
  await client.internal.releaseDeadWorkerClaims({ worker_liveness_seconds: 0 }, backend);
  expect((await worker.runJob(id, handler)).outcome).toBe("skipped");
  first.finish();
  expect([(await run).outcome, handler.mock.calls.length]).toEqual(["succeeded", 2]);
});

test("a stop before the claim is through rejects, so that the id goes back to the queue", async () => {
  const { backend, worker } = await working();
  backend.inject({ operation: "internal.claimJob", status: 429, headers: { "retry-after": "20" } });
  const run = failure(worker.runJob(backend.seed.job().id, () => {}));
  await vi.waitFor(() => expect(requestsTo(backend, "internal.claimJob")).toHaveLength(1));
  await worker.stop({ graceMs: 50 });
  expect(await run).toMatchObject({ code: "aborted" });
});
