import { NonRetryableError, runStep } from "@inoue-ai/core";
import { expect, test, vi } from "vitest";
import { working } from "./setup.ts";

const cause = new Error("400 from the provider");
const refuse = () => Promise.reject(new NonRetryableError("the prompt was refused", { cause }));

test.each([
  ["a handler", refuse],
  ["a step", (_, context) => runStep(context, "render", refuse)],
])("a NonRetryableError from %s fails the job at once, with its message", async (_, work) => {
  const { backend, worker } = await working();
  const [job, handler, retryIf] = [backend.seed.job(), vi.fn(work), vi.fn(() => true)];
  const result = await worker.runJob(job.id, handler, { attempts: 5, retryIf });
  expect(result).toMatchObject({ outcome: "failed", done: true, error: { cause } });
  expect([handler.mock.calls.length, retryIf.mock.calls.length]).toEqual([1, 0]);
  expect(job.error_json).toEqual({
    name: "NonRetryableError",
    message: "the prompt was refused",
    code: "non_retryable",
  });
});
