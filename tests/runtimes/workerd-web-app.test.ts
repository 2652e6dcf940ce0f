// The Worker of docs/web-server.md, on Miniflare's D1, R2 and Queues. Only its times differ from the page.
import { expect, test, vi } from "vitest";
import { shortTimes } from "../support/direct-orders.ts";
import { scratchFolder } from "../support/processes.ts";
import { constants, edit, recipe } from "../support/recipes.ts";
import {
  appCases,
  clickAndLeave,
  clicksOf,
  expectEachDoneOnce,
  loseAnswers,
  send,
  setUpShop,
} from "../support/web-app.ts";
import { startWithD1 } from "./d1.ts";

const until = (check, timeout = 90_000) => vi.waitFor(check, { timeout, interval: 100 });

/** Cloudflare's queues outlast a restart, and Miniflare's do not. So these routes let a test put the messages back. */
const harness = `
const customerOf = async (request) => request.headers.get("x-customer");
export default {
  queue: app.queue,
  async fetch(request, env) {
    const path = new URL(request.url).pathname;
    if (path.startsWith("/bucket/")) return new Response((await env.BUCKET.get(path.slice(8))).body);
    if (path === "/redeliver") {
      for (const { key } of (await env.BUCKET.list({ prefix: "messages/" })).objects)
        await env.CLICKS.send(await (await env.BUCKET.get(key)).json());
      return new Response();
    }
    const send = (body) => env.BUCKET.put("messages/" + body.key, JSON.stringify(body)).then(() => env.CLICKS.send(body));
    return app.fetch(request, { ...env, CLICKS: { send } });
  },
};`;

async function setUpApp() {
  const { backend, calendar, env } = await setUpShop();
  let source = recipe("docs/web-server.md", "d1Store");
  source = edit(source, "transport:", `timeoutMs: ${shortTimes.timeoutMs}, transport:`);
  source = edit(source, "key, store,", `key, store, settleMs: ${shortTimes.settleMs},`);
  source = edit(source, "`, store }", `\`, store, settleMs: ${shortTimes.settleMs} }`);
  source = edit(source, "delaySeconds: 30", "delaySeconds: 1");
  source = edit(source, "export default {", "const app = {");
  const options = {
    cwd: scratchFolder(),
    queueProducers: { CLICKS: "clicks" },
    queueConsumers: { clicks: { maxBatchSize: 1, maxRetries: 100 } },
  };
  return { backend, start: () => startWithD1(constants(calendar) + source + harness, env, options) };
}

test.each(Object.keys(appCases))("%s", async (name) => {
  const { backend, start } = await setUpApp();
  await appCases[name]({ backend, url: (await start()).url, until });
});

test("20 customers who leave at once get 20 jobs and 20 entries, through a restart", {
  timeout: 240_000,
}, async () => {
  const { backend, start } = await setUpApp();
  const clicks = clicksOf(20);
  const first = await start();
  // The sixth order makes its job, and the Worker is gone before the answer comes.
  let orders = 0;
  backend.inject(({ operation }) =>
    operation === "vision.flux" && ++orders === 6 ? { delayMs: 60_000, stage: "after" } : undefined,
  );
  loseAnswers(backend);
  await Promise.all(clicks.map((click) => clickAndLeave(() => first.url, click)));
  await until(() => expect(backend.state.jobs.size).toBeGreaterThanOrEqual(6));
  await first.kill();
  expect(backend.state.schedule.size).toBeLessThan(20);

  const { url } = await start();
  await fetch(`${url}/redeliver`);
  for (const click of clicks)
    await until(async () => expect((await send(url, "GET", click)).state).toBe("completed"));
  const pictureOf = async ({ id, customer }) =>
    Buffer.from(await (await fetch(`${url}/bucket/pictures/${id}-${customer}`)).arrayBuffer());
  await expectEachDoneOnce(backend, clicks, pictureOf);
});
