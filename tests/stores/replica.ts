// A Nest server of the docs, as a process. Only its times differ from the page.
import { expect, onTestFinished, vi } from "vitest";
import { account, shortTimes } from "../support/direct-orders.ts";
import { startNode } from "../support/processes.ts";
import { constants, edit, recipe, saveModule } from "../support/recipes.ts";
import { localBackend } from "../support/setup.ts";
import { startPostgres, startRedis } from "./servers.ts";

const main = `
import { NestFactory } from "@nestjs/core";
const customerOf = async (request) => request.headers["x-customer"];
const app = await NestFactory.create(AppModule, { logger: ["error"] });
await app.listen(0, "127.0.0.1");
console.log("listening on " + (await app.getUrl()));`;

export async function startDatabase(kind) {
  const database = await (kind === "Redis" ? startRedis() : startPostgres());
  onTestFinished(database.stop);
  return database;
}

/** Puts the Postgres store of docs/stores.md in the place of a sample's Redis store. */
export function onPostgres(source) {
  const sample = recipe("docs/stores.md", "DATABASE_URL }).on");
  const storeIn = (code) => code.match(/const store = .*/)[0];
  return sample.replace(storeIn(sample), "") + edit(source, storeIn(source), storeIn(sample));
}

/** Gives a function that starts one more process of this app. */
export function replicasOf(source, options) {
  const path = saveModule(source + main);
  return async () => {
    const { child, output } = startNode([path], options);
    await vi.waitUntil(() => output.stdout.includes("listening on") || child.exitCode !== null, 60_000);
    expect(output.stdout, output.stderr).toContain("listening on");
    return { url: output.stdout.match(/listening on (\S+)/)[1], output, kill: () => child.kill("SIGKILL") };
  };
}

/** A database, a strict Backend, and a way to start the server of docs/direct-orders.md on the two. */
export async function setUpGuide(kind, backendOptions = {}) {
  const database = await startDatabase(kind);
  const backend = await localBackend({ strict: true, ...backendOptions });
  backend.seed.user(account);

  let source = recipe("docs/direct-orders.md", "PicturesController");
  if (kind === "Postgres") source = onPostgres(source);
  source = edit(source, "return { baseUrl,", `return { baseUrl, timeoutMs: ${shortTimes.timeoutMs},`);
  source = edit(source, "{ key", `{ settleMs: ${shortTimes.settleMs}, key`);
  const env = { REDIS_URL: database.url, DATABASE_URL: database.url };
  return {
    backend,
    database,
    startReplica: replicasOf(constants({ baseUrl: backend.url, ...account }) + source, { env }),
  };
}
