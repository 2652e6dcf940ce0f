import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCertificate } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../support/node-builds.ts";
import { scratchFolder, start } from "../support/processes.ts";
import { connectProxy } from "../support/proxy.ts";
import { ok, serve } from "../support/setup.ts";
import { installed } from "./binaries.ts";

async function outcomesOf(binary, args, env) {
  const { code, stdout, stderr } = await start(binary, args, { env }).exited;
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe.each(["node", "undici", "fetch"])("on Node 24, the %s transport", (transport) => {
  async function write(variables, refusal) {
    const tls = await createCertificate();
    const server = await serve((_, response) => ok(response, "done"), { tls });
    const proxy = await connectProxy(server.url, refusal);
    const ca = join(scratchFolder(), "ca.pem");
    writeFileSync(ca, tls.cert);
    const unset = {
      http_proxy: "",
      HTTP_PROXY: "",
      https_proxy: undefined,
      no_proxy: undefined,
      NO_PROXY: "",
    };
    const HTTPS_PROXY = proxy.url.replace("//", "//user:proxy-password@");
    const env = {
      ...unset,
      HTTPS_PROXY,
      NODE_EXTRA_CA_CERTS: ca,
      NODE_USE_ENV_PROXY: undefined,
      ...variables,
    };
    const [outcome] = await outcomesOf(
      nodeBinary(24),
      ["runtimes/writes.mjs", transport, server.url, "POST"],
      env,
    );
    return { outcome, tunnels: proxy.tunnels.length };
  }

  test.each([
    [{ NODE_USE_ENV_PROXY: "1" }, 1],
    [{ NODE_OPTIONS: "--use-env-proxy" }, 1],
    [{ NODE_USE_ENV_PROXY: "1", NO_PROXY: "127.0.0.1" }, 0],
    [{}, 0],
  ])("with HTTPS_PROXY and %j opens %i tunnels", async (variables, tunnels) => {
    expect(await write(variables)).toEqual({ outcome: "done", tunnels });
  });

  test("knows that a write was not sent when that proxy refuses the tunnel", async () => {
    const { outcome, tunnels } = await write({ NODE_USE_ENV_PROXY: "1" }, 502);
    expect([outcome, tunnels]).toMatchObject([{ code: "connection_failed", mayHaveSucceeded: false }, 3]);
    expect(outcome.message).toContain("502");
    expect(outcome.message).not.toContain("proxy-password");
  });
});

test("on Deno, a write with no body is not chunked, and is sent once when its connection drops", async () => {
  const server = await serve((request, response, count) =>
    count === 3 ? request.socket.destroy() : ok(response, "done"),
  );
  const flags = ["run", "--no-lock", "--allow-read", "--allow-env", "--allow-net=127.0.0.1"];
  const outcomes = await outcomesOf(
    installed("@deno/linux-x64-glibc/deno"),
    [...flags, "runtimes/writes.mjs", "fetch", server.url, "GET", "POST", "POST", "DELETE"],
    { DENO_DIR: scratchFolder(), DENO_NO_UPDATE_CHECK: "1" },
  );
  expect(outcomes).toMatchObject([
    "done",
    "done",
    { code: "connection_lost", mayHaveSucceeded: true },
    "done",
  ]);
  expect(server.requests.map(({ method, headers }) => [method, headers["transfer-encoding"]])).toEqual(
    ["GET", "POST", "POST", "DELETE"].map((method) => [method, undefined]),
  );
});
