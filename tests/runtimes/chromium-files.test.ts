import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { getRequestListener } from "@hono/node-server";
import { describe, expect, test, vi } from "vitest";
import { findOnPath, installDebianPackage } from "../support/debian.ts";
import { scratchFolder, start } from "../support/processes.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { closedPort, localBackend, ok, serve } from "../support/setup.ts";
import { openPage } from "./browser.ts";

const text = randomBytes(100_000).toString("hex");
const open = (response) =>
  response.setHeader("access-control-allow-origin", "*").setHeader("access-control-allow-headers", "*");

/** nginx with `gzip on`, serving `text`. */
async function startNginx(exposed) {
  if (!findOnPath("nginx")) installDebianPackage("nginx-light");
  const [folder, url] = [scratchFolder(), await closedPort()];
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${folder};`,
  );
  writeFileSync(join(folder, "file"), text);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid ${folder}/pid; error_log stderr; events {}
    http { access_log off; ${temporary.join(" ")} server {
      listen ${new URL(url).host}; root ${folder}; default_type image/png; gzip on; gzip_types *;
      add_header access-control-allow-origin * always; add_header access-control-expose-headers "${exposed}";
    } }`,
  );
  start(findOnPath("nginx"), ["-e", "stderr", "-c", join(folder, "nginx.conf")]);
  await vi.waitFor(
    async () => expect((await fetch(`${url}/file`)).headers.get("content-encoding")).toBe("gzip"),
    10_000,
  );
  return { url };
}

describe.each(["fetchTransport", "nativeFetchTransport"])("in Chromium on %s", (name) => {
  /** Runs `use` on a download from `storage`, and gives its result or the error. */
  async function download(storage, { options = {}, use = "response.text()" } = {}) {
    const api = await serve((_, response) => ok(open(response), { url: `${storage.url}/file` }));
    const client = `new sdk.InoueClient({ baseUrl: "${api.url}", transport: sdk.${name}(), retry: { baseDelayMs: 1 } })`;
    return (await openPage()).evaluate(`${client}.assets.download("1", ${JSON.stringify(options)})
      .then(async (response) => ${use}).catch(({ name, code, message }) => ({ name, code, message }))`);
  }

  test.each(["", "etag, content-range", "*"])(
    "a download from nginx with gzip on is the file (it exposes %j)",
    async (exposed) => {
      expect(await download(await startNginx(exposed))).toBe(text);
    },
  );

  test("so is one from a host that compresses, and gives the compressed length", async () => {
    const storage = await serve(({ headers }, response) => {
      open(response).setHeader("content-type", "image/svg+xml");
      if (headers["accept-encoding"].includes("gzip"))
        response.setHeader("content-encoding", "gzip").end(gzipSync(text));
      else response.end(text);
    });
    expect(await download(storage)).toBe(text);
  });

  test("a download follows a redirect to another host", async () => {
    const target = await serve((_, response) => open(response).end(text));
    const storage = await serve((_, response) =>
      open(response).writeHead(302, { location: target.url }).end(),
    );
    expect(await download(storage)).toBe(text);
  });

  test("a range gives a 206 with those bytes", async () => {
    const plan = {
      options: { headers: { range: "bytes=10-19" } },
      use: "[response.status, await response.text()]",
    };
    expect(await download(await startNginx("content-range"), plan)).toEqual([206, text.slice(10, 20)]);
  });

  test.each(["response.arrayBuffer()", "response.blob()", "response.clone().text()"])(
    "%s of a download that fails gives our error",
    async (use) => {
      const storage = await serve((_, response, count) => {
        if (count > 1) return open(response).writeHead(404).end("<Error><Code>NoSuchKey</Code></Error>");
        open(response)
          .writeHead(200, { "content-length": 100 })
          .write("start", () => response.socket.end());
      });
      expect(await download(storage, { use })).toMatchObject({ name: "SdkError", code: "NoSuchKey" });
    },
  );

  test("a page whose baseUrl is a path gets a file through the proxy of the docs, and can spend nothing", async () => {
    const backend = await localBackend({ autoRun: true });
    const settings = { baseUrl: backend.url, accessToken: await backend.createToken() };
    const { proxy } = await import(
      saveModule(constants(settings) + recipe("docs/edge-and-browser.md", "proxy"))
    );
    const page = await openPage(undefined, getRequestListener(proxy, { overrideGlobalObjects: false }));
    const job = backend.seed.job({ status: "succeeded" });
    backend.state.outputs.set(job.id, [backend.seed.file("a picture").id]);
    const seen = await page.evaluate(`(async () => {
      const client = new sdk.InoueClient({ baseUrl: "/api/inoue", transport: sdk.${name}() });
      const { outputs } = await client.jobs.wait("${job.id}");
      const refused = [client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a" }), client.jobs.list()];
      const statuses = await Promise.all(refused.map((call) => call.catch(({ status }) => status)));
      return [await (await client.assets.download(outputs[0].id)).text(), ...statuses];
    })()`);
    expect([seen, backend.state.jobs.size]).toEqual([["a picture", 403, 403], 1]);
  });
});
