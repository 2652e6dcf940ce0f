import { expect, onTestFinished, test } from "vitest";
import { ok, post, serve } from "../support/setup.ts";
import { findChromium, installed } from "./binaries.ts";
import { bundle, setStage } from "./stage.ts";

/** Opens a page, on an origin of its own, that has the SDK as `window.sdk`. */
async function openPage(host = "127.0.0.1") {
  const script = await bundle(`
    import { InoueClient } from "@inoue-ai/core";
    import { fetchTransport } from "@inoue-ai/fetch-adapter";
    import { runScenario } from "./scenario.mjs";
    window.sdk = { InoueClient, fetchTransport, runScenario };`);
  const site = await serve(({ url }, response) =>
    url === "/sdk.js"
      ? response.setHeader("content-type", "text/javascript; charset=utf-8").end(script)
      : response.setHeader("content-type", "text/html").end('<script type="module" src="/sdk.js"></script>'),
  );
  const { chromium } = await import(installed("playwright-core/index.mjs"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // The browser can reach loopback, and nothing else.
    args: [
      "--disable-quic",
      "--host-resolver-rules=MAP app.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url.replace("127.0.0.1", host));
  return page;
}

test("the scenario runs in Chromium, from another origin", async () => {
  const { settings, judge } = await setStage();
  const page = await openPage();
  const seen = await page.evaluate(`sdk.runScenario(sdk.fetchTransport(), ${JSON.stringify(settings)})`);
  // Chromium itself sends a request again when a connection that it has used before drops without an answer.
  judge(seen, { tellsRefusal: false, resends: true });
});

test("on a plain-HTTP page, a call has a trace id, and its preflight asks for three headers", async () => {
  const api = await serve((_, response) => {
    response.setHeader("access-control-allow-origin", "*");
    ok(
      response.setHeader("access-control-allow-headers", "authorization, content-type, x-trace-id"),
      "created",
    );
  });
  const page = await openPage("app.test");
  expect(await page.evaluate("typeof crypto.randomUUID")).toBe("undefined");
  const client = `new sdk.InoueClient({ baseUrl: "${api.url}", transport: sdk.fetchTransport({ fetch }), accessToken: "t" })`;
  expect(await page.evaluate(`${client}.schedule.create(${JSON.stringify(post)})`)).toBe("created");
  expect(
    api.requests.map(({ method, headers }) => [
      method,
      headers["access-control-request-headers"] ?? headers["x-trace-id"],
    ]),
  ).toEqual([
    ["OPTIONS", "authorization,content-type,x-trace-id"],
    ["POST", expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab]/)],
  ]);
});
