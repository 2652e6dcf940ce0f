import { expect, test } from "vitest";
import { localBackend, ok, post, requestsTo, serve } from "../support/setup.ts";
import { openPage } from "./browser.ts";
import { setStage } from "./stage.ts";

test.each(["fetchTransport", "nativeFetchTransport"])(
  "the scenario runs in Chromium on %s, from another origin",
  async (name) => {
    const { settings, judge } = await setStage();
    const page = await openPage();
    const seen = await page.evaluate(`sdk.runScenario(sdk.${name}(), ${JSON.stringify(settings)})`);
    // Chromium itself sends a request again when a connection that it has used before drops without an answer.
    judge(seen, { tellsRefusal: false, resends: true });
  },
);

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

test("an upload of a File reports rising progress", async () => {
  const [backend, page] = await Promise.all([localBackend(), openPage()]);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  const slowUplink = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 2_000_000 };
  await devtools.send("Network.emulateNetworkConditions", slowUplink);
  const loaded = await page.evaluate(
    async ([baseUrl, accessToken]) => {
      const client = new sdk.InoueClient({ baseUrl, accessToken, transport: sdk.fetchTransport() });
      const reports = [];
      const file = new File([new Uint8Array(3_000_000)], "clip.mp4", { type: "video/mp4" });
      await client.assets.upload(file, undefined, { onProgress: (report) => reports.push(report.loaded) });
      return reports;
    },
    [backend.url, await backend.createToken()],
  );
  expect(loaded).toEqual([...new Set(loaded)].sort((left, right) => left - right));
  expect([loaded.length > 4, loaded.at(-1)]).toEqual([true, 3_000_000]);
  expect([...backend.state.files.values()]).toMatchObject([{ size: 3_000_000, contentType: "video/mp4" }]);
});

test("two tabs that refresh at the same moment both stay logged in", async () => {
  const [backend, first] = await Promise.all([localBackend(), openPage()]);
  const second = await first.context().newPage();
  await second.goto(first.url());
  const tabs = [first, second];
  const options = `baseUrl: "${backend.url}", transport: sdk.nativeFetchTransport()`;
  const sessionStore = 'sessionStore: sdk.webStorageSession(localStorage, "inoue")';
  for (const tab of tabs)
    await tab.evaluate(`void (window.client = new sdk.InoueClient({ ${options}, ${sessionStore} }))`);
  await first.evaluate('client.auth.register({ email: "ada@example.com", password: "correct horse" })');
  await second.waitForFunction("localStorage.inoue");
  await second.evaluate("client.auth.me()");

  backend.inject({ operation: "auth.refresh", delayMs: 50, times: Infinity });
  for (let round = 1; round <= 10; round++) {
    backend.expireTokens();
    const users = await Promise.all(tabs.map((tab) => tab.evaluate("client.auth.me()")));
    expect(users.map(({ user }) => user.email)).toEqual(Array(2).fill("ada@example.com"));
    expect(requestsTo(backend, "auth.refresh")).toHaveLength(round);
  }
});

test("a lean client generates", async () => {
  const [backend, page] = await Promise.all([localBackend({ strict: true, autoRun: true }), openPage()]);
  const settings = JSON.stringify({ baseUrl: backend.url, accessToken: await backend.createToken() });
  expect(await page.evaluate(`sdk.orderPictures(sdk.leanClient(${settings}), 2)`)).toEqual([
    "succeeded",
    "succeeded",
  ]);
});
