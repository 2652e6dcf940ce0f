import { expect, test } from "vitest";
import { serveHttp2 } from "../support/http2.ts";
import { installNode, nodeBinary } from "../support/node-builds.ts";
import { localBackend } from "../support/setup.ts";
import { consumer, tarballs } from "./consumer.ts";
import { saveRecipes } from "./recipes.ts";

const from = ["tests/installs/consumers/plain", "tests/installs/consumers/peers"];
const sdk = () => tarballs("core", "fetch-adapter", "node-adapter", "testing");

test("an app with the newest undici, ky, OpenTelemetry API, msw and nock runs on Node 24", async () => {
  const { cwd, install, run } = consumer({ from });
  const newest = ["undici", "ky", "@opentelemetry/api", "msw", "nock"].map((name) => `${name}@latest`);
  await install(...sdk(), ...newest);
  installNode(24);
  const node = (...args) => run(nodeBinary(24), ...args);
  expect(await node("peers.mjs", "2")).toBe("scheduled 2\n");

  // Over HTTP/2, every write is processed once, through GOAWAY and refused streams. In a burst, most
  // streams are left out by more GOAWAYs than undici will replay.
  for (const load of [{ atOnce: 10 }, { atOnce: 300, retry: { attempts: 20, maxDelayMs: 1 } }]) {
    const { url, ca, seen } = await serveHttp2({ refusals: 3, perConnection: 25 });
    await node("http2.mjs", JSON.stringify({ url, ca, ...load }));
    expect(seen.processed.map(Number).sort((a, b) => a - b)).toEqual([...Array(300).keys()]);
    expect(seen.refused).toBe(3);
    expect(seen.goaways).toBeGreaterThan(5);
    expect(seen.mostAtOnce).toBeGreaterThan(1);
  }

  for (const kind of ["fetch", "node"]) {
    const recipes = saveRecipes("docs/mocking.md", cwd, (code) =>
      code.replace(/(fetch|node)(?=Transport|-adapter)/g, kind),
    );
    expect(recipes).toEqual(["msw.mjs", "nock.mjs"]);
    for (const recipe of recipes) await node(recipe);
  }
});

test("an app with the oldest undici, ky and OpenTelemetry API that the docs name runs", async () => {
  const { install, run } = consumer({ from });
  await install(...sdk(), "undici@7.0.0", "ky@1.5.0", "@opentelemetry/api@1.3.0", "undici6@npm:undici@6");
  // The suite shares one signal among its requests, and this ky never takes its listeners off: Node warns of that.
  expect(await run("node", "peers.mjs", "1")).toMatch(/^scheduled 2\n/);
  expect(await run("node", "old-dispatcher.mjs", (await localBackend()).url)).toMatch(
    /^UsageError .*dispatcher must come from undici 7 or later/,
  );
});

test.each(["6", "5"])(
  "beside undici %s and other old peers, the SDK runs, and refuses only to use them",
  async (undici) => {
    const { install, run } = consumer({ from });
    await install(...sdk(), `undici@${undici}`, "ky@1.4.0", "@opentelemetry/api@1.0.4");
    expect((await run("node", "refusals.mjs")).trim().split("\n")).toEqual([
      "scheduled 2",
      expect.stringMatching(/^UsageError .*needs undici 7 or later/),
      expect.stringMatching(/^UsageError .*version 1\.5 or later/),
    ]);
  },
);

test("the client works in Jest's jsdom environment", async () => {
  const backend = await localBackend();
  const { install, run } = consumer({
    from: "tests/installs/consumers/jsdom",
    variables: { INOUE_BASE_URL: backend.url, INOUE_ACCESS_TOKEN: await backend.createToken() },
  });
  await install(
    ...tarballs("core", "fetch-adapter", "node-adapter"),
    "jest@30",
    "jest-environment-jsdom@30",
    "whatwg-fetch@3",
  );
  expect(await run("npx", "jest", "--testMatch", "**/*.spec.cjs")).toMatch(/Tests: +2 passed/);
  expect([...backend.state.files.values()].map(({ size }) => size)).toEqual([3, 4]);
});
