import { onTestFinished } from "vitest";
import { serve } from "../support/setup.ts";
import { findChromium, installed } from "./binaries.ts";
import { bundle } from "./stage.ts";

/** Opens a page, on an origin of its own, that has the SDK as `window.sdk`. `api` serves the paths under /api/. */
export async function openPage(host = "127.0.0.1", api = undefined) {
  const script = await bundle(`
    import { InoueClient } from "@inoue-ai/core";
    import { fetchTransport } from "@inoue-ai/fetch-adapter";
    import { nativeFetchTransport, webStorageSession } from "@inoue-ai/fetch-adapter/native";
    import { runScenario } from "./scenario.mjs";
    import * as lean from "./lean.mjs";
    window.sdk = { InoueClient, fetchTransport, nativeFetchTransport, webStorageSession, runScenario, ...lean };`);
  const site = await serve((request, response) => {
    if (request.url.startsWith("/api/")) return api(request, response);
    if (request.url === "/sdk.js")
      return response.setHeader("content-type", "text/javascript; charset=utf-8").end(script);
    response.setHeader("content-type", "text/html").end('<script type="module" src="/sdk.js"></script>');
  });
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
  const page = await (await browser.newContext()).newPage();
  await page.goto(site.url.replace("127.0.0.1", host));
  return page;
}
