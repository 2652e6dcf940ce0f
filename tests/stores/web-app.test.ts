// The Nest app of docs/web-server.md, on @nestjs/bullmq. Only its times differ from the page.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
import { onPostgres, replicasOf, startDatabase } from "./replica.ts";
import { until } from "./servers.ts";

async function setUpApp(kind) {
  const redis = await startDatabase("Redis");
  const database = kind === "Redis" ? redis : await startDatabase(kind);
  const { backend, calendar, env } = await setUpShop();
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "photos"));

  let source = recipe("docs/web-server.md", "ClickConsumer");
  if (kind === "Postgres") source = onPostgres(source);
  source = edit(source, "baseUrl: INOUE", `timeoutMs: ${shortTimes.timeoutMs}, baseUrl: INOUE`);
  source = edit(source, ", { key })", `, { key, settleMs: ${shortTimes.settleMs} })`);
  source = edit(source, "/entry` }", `/entry\`, settleMs: ${shortTimes.settleMs} }`);
  source = edit(source, "backoff: 3e4", "backoff: 500");
  source = edit(source, "maxStalledCount", "lockDuration: 4000, stalledInterval: 1000, maxStalledCount");
  source += "console.log('pid', process.pid);";
  // Each process's calls carry its id, so that a test can kill the one whose request it is looking at.
  source = edit(source, "login, store,", "login, store, headers: { 'x-process': String(process.pid) },");
  const options = { cwd, env: { ...env, REDIS_URL: redis.url, DATABASE_URL: database.url } };
  return { backend, cwd, startReplica: replicasOf(constants(calendar) + source, options) };
}

test.each(Object.keys(appCases))("%s", async (name) => {
  const { backend, startReplica } = await setUpApp("Redis");
  await appCases[name]({ backend, url: (await startReplica()).url, until });
});

test.each(["Redis", "Postgres"])(
  "on %s, 100 customers who leave at once get 100 jobs and 100 entries, through five kills and lost refreshes",
  { timeout: 300_000 },
  async (kind) => {
    const { backend, cwd, startReplica } = await setUpApp(kind);
    const live = await Promise.all([0, 1, 2].map(startReplica));
    const replicas = [...live];
    const kills = [
      ["vision.flux", 10, "after"],
      ["vision.flux", 30, "before"],
      ["schedule.create", 25, "after"],
      ["vision.flux", 70, "after"],
      ["schedule.create", 60, "before"],
    ];
    backend.inject(({ operation, headers }) => {
      const [due, count, stage] = kills[0] ?? [];
      const made = operation === "vision.flux" ? backend.state.jobs : backend.state.schedule;
      const slot = live.findIndex((each) => each?.output.stdout.includes(`pid ${headers["x-process"]}\n`));
      if (operation !== due || made.size < count || slot < 0) return undefined;
      kills.shift();
      live[slot].kill();
      live[slot] = undefined;
      replicas[slot] = startReplica().then((replica) => Object.assign(live, { [slot]: replica })[slot]);
      return { drop: true, stage };
    });
    loseAnswers(backend);

    const clicks = clicksOf(100);
    await Promise.all(
      clicks.map((click, index) =>
        clickAndLeave(async (tries) => (await replicas[(index + tries) % 3]).url, click),
      ),
    );
    await until(() => expect([backend.state.schedule.size >= 100, kills]).toEqual([true, []]), 240_000);
    const [{ url }] = await Promise.all(replicas);
    for (const click of clicks)
      await until(async () => expect((await send(url, "GET", click)).state).toBe("completed"));

    await expectEachDoneOnce(backend, clicks, ({ id, customer }) =>
      readFileSync(join(cwd, `pictures/${id}-${customer}.png`)),
    );
  },
);
