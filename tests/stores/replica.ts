// The Nest server of docs/web-server.md, as a process. Only `timeoutMs` and `settleMs` differ from the page.
import { expect, onTestFinished, vi } from "vitest";
import { startNode } from "../support/processes.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { localBackend } from "../support/setup.ts";
import { edit, shortTimes } from "../support/web-server.ts";
import { startPostgres, startRedis } from "./servers.ts";

const main = `
import { NestFactory } from "@nestjs/core";
const customerOf = async (request) => request.headers["x-customer"];
const app = await NestFactory.create(AppModule, { logger: ["error"] });
await app.listen(0, "127.0.0.1");
console.log("listening on " + (await app.getUrl()));`;

/** A database, a strict Backend, and a way to start replicas on the two. */
export async function setUpGuide(kind, backendOptions = {}) {
  const database = await (kind === "Redis" ? startRedis() : startPostgres());
  onTestFinished(database.stop);
  const backend = await localBackend({ strict: true, ...backendOptions });
  const accessToken = await backend.createToken();

  let source = recipe("docs/web-server.md", "PicturesController");
  if (kind === "Postgres") {
    source = edit(source, source.match(/^const store = .*/m)[0], recipe("docs/stores.md", "postgresStore"));
  }
  source = edit(
    source,
    "baseUrl, accessToken }",
    `baseUrl, accessToken, timeoutMs: ${shortTimes.timeoutMs} }`,
  );
  source = edit(source, ", store }", `, store, settleMs: ${shortTimes.settleMs} }`);
  const path = saveModule(constants({ baseUrl: backend.url, accessToken }) + source + main);

  async function startReplica() {
    const { child, output } = startNode([path], {
      env: { REDIS_URL: database.url, DATABASE_URL: database.url },
    });
    await vi.waitUntil(() => output.stdout.includes("listening on") || child.exitCode !== null, 60_000);
    expect(output.stdout, output.stderr).toContain("listening on");
    return { url: output.stdout.match(/listening on (\S+)/)[1], output, kill: () => child.kill("SIGKILL") };
  }
  return { backend, database, startReplica };
}
