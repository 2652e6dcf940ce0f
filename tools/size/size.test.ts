import { expect, test } from "vitest";
import { root } from "../workspace.ts";
import { bundle, clientApp, generateApp, leanApp, nativeApp } from "./bundle.ts";

// Each budget is just above what the bundle weighs, so that it cannot grow unnoticed.
test.each([
  ["the fetch adapter and ky", clientApp, 35_800],
  ["the native fetch transport", nativeApp, 31_100],
])("the client with every method and %s fit the size budget", async (_, app, budgetBytes) => {
  const { code, gzippedBytes } = await bundle(app, root);
  expect(code.match(/:"(GET|POST|PUT|PATCH|DELETE)[ "]/g).length).toBeGreaterThanOrEqual(371);
  expect(gzippedBytes).toBeLessThanOrEqual(budgetBytes);
});

test("a client with only vision and jobs fits its budget, and has no other route", async () => {
  const { code, gzippedBytes } = await bundle(leanApp, root);
  expect(code.match(/"\/(v1|internal)[^"]*"/g).filter((path) => !/jobs|vision/.test(path))).toEqual([]);
  expect(gzippedBytes).toBeLessThanOrEqual(17_500);
});

test("the same client with generate fits its budget", async () => {
  expect((await bundle(generateApp, root)).gzippedBytes).toBeLessThanOrEqual(32_100);
});

test("the native fetch transport carries no ky", async () => {
  const hasKy = async (app) => (await bundle(app, root)).code.includes("beforeRetry");
  expect([await hasKy(clientApp), await hasKy(nativeApp)]).toEqual([true, false]);
});

test.each([
  ["rateLimit", ["rate_limit.paused"]],
  ["circuitBreaker", ["breaker.opened"]],
  ["verifyWebhook", ["webhook-signature", "WebhookError"]],
  ["startWorker", ["worker.started", "worker.runJob", "claimed_by_worker_id"]],
  ["startRecovery", ["recovery.orphan"]],
  ["generate", ["order_in_doubt", "flux2_pro_t2i"]],
  ["generateAll", ["maxCredits"]],
])("%s is in a bundle only when it is used", async (name, traces) => {
  const tracesIn = async (source) => {
    const { code } = await bundle(source, root);
    return traces.filter((trace) => code.includes(trace));
  };
  expect(await tracesIn(clientApp)).toEqual([]);
  expect(await tracesIn(`${clientApp} export { ${name} } from "@inoue-ai/core";`)).toEqual(traces);
});

test("an app that only verifies webhooks carries no client", async () => {
  const { code } = await bundle('export { verifyWebhook } from "@inoue-ai/core";', root);
  expect(code).not.toMatch(/\/v1\/|baseUrl/);
});
