import type { Job, JobCancelParams, Wallet } from "@inoue-ai/core";
import type { LocalBackend, OperationData, StartedBackend } from "@inoue-ai/testing";
import { expectTypeOf, test } from "vitest";

declare const backend: StartedBackend;
declare const wallet: Wallet;
declare const job: Job;

test("a stub's data is typed by its operation", () => {
  backend.stub("credits.wallet", wallet);
  backend.stub("jobs.list", { items: [job] });
  backend.stub("internal.workerToken", { worker_token: "a" });
  expectTypeOf<keyof OperationData<"analytics.revenue">>().toEqualTypeOf<"items" | "total_cents">();
  // @ts-expect-error: not a wallet
  backend.stub("credits.wallet", job);
  // @ts-expect-error: not a route
  backend.stub("jobs.wait", job);
  // @ts-expect-error: not a wallet
  backend.stub("credits.wallet", async () => job);
});

test("a stub's function gets its operation's body and answer, and may refuse", () => {
  backend.stub("jobs.cancel", async ({ body, original, refuse }) => {
    expectTypeOf(body).toEqualTypeOf<JobCancelParams>();
    expectTypeOf(await original()).toEqualTypeOf<Job>();
    return body.job_id ? job : refuse(404);
  });
  backend.stub("albums.update", ({ body, original }) => {
    expectTypeOf(body.title).toEqualTypeOf<string | undefined>();
    return original();
  });
});

test("a started Backend is a LocalBackend, which has gained no field", () => {
  expectTypeOf(backend).toExtend<LocalBackend>();
  expectTypeOf<Exclude<keyof StartedBackend, keyof LocalBackend>>().toEqualTypeOf<
    "balances" | "steer" | "stub"
  >();
});
