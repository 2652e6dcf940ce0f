import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCertificate } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { ok, serve } from "../support/setup.ts";
import { installed } from "./binaries.ts";

const versions = ["1.3", "1.4", "1.5"];
const transports = ["fetch", "native", "node", "own ky", "own fetch", "own init", "own agent"];
const cases = versions.flatMap((version) => transports.map((transport) => [version, transport]));
const inDoubt = { code: "connection_lost", mayHaveSucceeded: true };
const certificate = await createCertificate();

describe.each(cases)("on Bun %s, with the %s transport", (version, transport) => {
  /** One server is both the Backend and the storage host. `answer` gets the requests under test. */
  async function run(call, answer, tls) {
    const arrivals = [];
    const server = await serve(
      (request, response) => {
        const link = `${server.url}/file`;
        if (request.url === "/first" || request.url.includes("/assets/")) {
          return ok(response, { asset_id: "1", method: "PUT", url: link, upload_url: link });
        }
        arrivals.push(request);
        answer({ request, response, count: arrivals.length, server });
      },
      { tls },
    );
    const ca = join(scratchFolder(), "ca.pem");
    writeFileSync(ca, certificate.cert);
    const args = ["--no-install", "runtimes/reused-connection.mjs", transport, server.url, call];
    const env = { DO_NOT_TRACK: "1", NODE_EXTRA_CA_CERTS: ca };
    const { code, stdout, stderr } = await start(installed(`bun${version}/bin/bun`), args, { env }).exited;
    expect([code, stderr]).toEqual([0, ""]);
    const isReused = arrivals[0]?.socket === server.requests[0].socket;
    return { outcome: JSON.parse(stdout), arrivals: arrivals.length, isReused };
  }

  const dropFirst = ({ request, response, count }) => (count === 1 ? request.socket.destroy() : ok(response));

  function goAway({ request, server }) {
    server.server.close();
    request.socket.destroy();
  }

  test.each(["POST", "PATCH", "PUT", "DELETE"])(
    "a %s whose connection drops is sent once, and is in doubt",
    async (call) => {
      expect(await run(call, dropFirst)).toMatchObject({ outcome: inDoubt, arrivals: 1 });
    },
  );

  test.each(["POST", "DELETE"])("so is a %s over TLS", async (call) => {
    expect(await run(call, dropFirst, certificate)).toMatchObject({ outcome: inDoubt, arrivals: 1 });
  });

  test.each(["POST", "DELETE"])("a %s is in doubt when the server goes away with it", async (call) => {
    expect(await run(call, goAway)).toMatchObject({ outcome: inDoubt, arrivals: 1 });
  });

  test("an upload whose connection drops is sent once", async () => {
    expect(await run("upload", dropFirst)).toMatchObject({
      outcome: { code: "connection_lost" },
      arrivals: 1,
    });
  });

  test.each(["is cut", "stalls"])("a download that %s gives the exact bytes", async (fault) => {
    const { outcome } = await run("download", ({ request, response, count }) => {
      response.setHeader("etag", '"1"');
      if (count > 1) return response.end("0123456789");
      response.write("01234");
      if (fault === "is cut") setTimeout(() => request.socket.destroy(), 20);
    });
    expect(outcome).toBe("0123456789");
  });

  test.each(["GET", "POST"])("a %s reuses a connection only where that is safe", async (call) => {
    const { outcome, isReused } = await run(call, ({ response }) => ok(response, "done"));
    expect([outcome, isReused]).toEqual(["done", version !== "1.3"]);
  });
});
