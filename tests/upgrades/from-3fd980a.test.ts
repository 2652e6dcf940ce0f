// Programs that worked with 3fd980a, and must go on working.
import { jobProcessor } from "@inoue-ai/queues/bullmq";
import { expect, test, vi } from "vitest";

const message = () => ({ data: { job_id: crypto.randomUUID() }, moveToDelayed: vi.fn(async () => {}) });
const succeeded = { outcome: "succeeded", done: true, traceId: "trace" };

test("a mock of a worker is given the processor's own handler", async () => {
  const [runJob, handler] = [vi.fn(async () => succeeded), () => {}];
  await jobProcessor({ runJob }, handler)(message());

  expect(runJob).toHaveBeenCalledWith(expect.any(String), handler, expect.any(Object));
});

test("onEnd is told by a mock of a worker that gives the handler no context", async () => {
  async function runJob(id, handler, options) {
    await handler({ id });
    await options.onEnd(succeeded);
    return succeeded;
  }
  const onEnd = vi.fn();

  expect(await jobProcessor({ runJob }, () => {}, { onEnd })(message())).toMatchObject({
    outcome: "succeeded",
  });
  expect(onEnd).toHaveBeenCalledOnce();
});
