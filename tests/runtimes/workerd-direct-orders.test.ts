// The Worker of docs/direct-orders.md. Only `timeoutMs` and `settleMs` differ from the page.
import { expect, test } from "vitest";
import {
  account,
  expectOneJobEach,
  guideCases,
  loseOrders,
  newClick,
  send,
  shortTimes,
  untilOrdered,
} from "../support/direct-orders.ts";
import { edit, recipe } from "../support/recipes.ts";
import { localBackend } from "../support/setup.ts";
import { startWithD1 } from "./d1.ts";

async function startGuide(backendOptions) {
  const backend = await localBackend({ strict: true, ...backendOptions });
  let source = recipe("docs/direct-orders.md", "d1Store");
  source = edit(source, "transport:", `timeoutMs: ${shortTimes.timeoutMs}, transport:`);
  source = edit(source, "store:", `settleMs: ${shortTimes.settleMs}, store:`);
  source += 'const customerOf = async (request) => request.headers.get("x-customer");';
  backend.seed.user(account);
  const variables = {
    INOUE_BASE_URL: backend.url,
    INOUE_EMAIL: account.email,
    INOUE_PASSWORD: account.password,
  };
  return { backend, ...(await startWithD1(source, variables)) };
}

test.each(Object.keys(guideCases))("%s", async (name) => {
  await guideCases[name](await startGuide({ autoRun: true }));
});

test("100 keys, each clicked twice, make 100 jobs with a tenth of the orders lost", async () => {
  const { backend, url, output } = await startGuide();
  const lost = loseOrders(backend);
  const clicks = Array.from({ length: 100 }, (_, index) => newClick(`take ${index % 3}`));
  const answers = [];
  const waiting = clicks.entries();
  async function visit() {
    for (const [index, click] of waiting) {
      const clickOnce = () => untilOrdered(() => send(url, "PUT", click));
      answers[index] = [
        ...(await Promise.all([clickOnce(), clickOnce()])),
        (await send(url, "GET", click)).jobId,
      ];
    }
  }
  await Promise.all(Array.from({ length: 10 }, visit));

  expectOneJobEach(backend, clicks, answers);
  expect(Math.min(lost.before, lost.after)).toBeGreaterThanOrEqual(5);
  // workerd warns of a promise that one request made and another settled.
  expect(output.stderr).toBe("");
});
