// A thousand waits on a virtual clock, against a Backend of a few lines.
import { InoueClient, rateLimit } from "@inoue-ai/core";
import { expect, test } from "vitest";
import { Clock } from "../simulator/clock.ts";
import { dice } from "../simulator/random.ts";

const tenMinutes = 600_000;

/** `list` may change what the list shows, or give a response of its own. */
async function waitForAll({
  count = 1000,
  list = (jobs) => jobs,
  listMs = 50,
  lagMs = 0,
  middleware,
  meanwhile,
  options,
} = {}) {
  const [clock, random] = [new Clock(), dice(21)];
  const jobs = Array.from({ length: count }, (_, index) => {
    const endsAt = random.whole(0, tenMinutes);
    return { id: `job-${index}`, endsAt, startsAt: endsAt - 30_000, fails: index % 50 === 0 };
  });
  const shown = ({ id, endsAt, startsAt, fails }, now) => {
    const ending = fails ? "failed" : "succeeded";
    const status = now >= endsAt ? ending : now >= startsAt ? "running" : "queued";
    return { id, status, updated_at: new Date(now >= startsAt ? startsAt + 30_000 : 0).toISOString() };
  };
  const answer = (data, pagination) => ({
    status: 200,
    headers: {},
    body: JSON.stringify({ ok: true, data, meta: { pagination } }),
  });
  function respond({ pathname, searchParams }) {
    const [, , , id, outputs] = pathname.split("/");
    if (id) return answer(outputs ? [{ id }] : shown(jobs[id.slice(4)], clock.now));
    const [page, page_size] = ["page", "page_size"].map((name) => Number(searchParams.get(name)));
    const all = list(
      jobs
        .map((job) => shown(job, Math.max(0, clock.now - lagMs)))
        .filter(({ status }) => status === searchParams.get("status")),
    );
    if (!Array.isArray(all)) return all;
    return answer(
      { items: all.slice((page - 1) * page_size, page * page_size) },
      { page, page_size, total: all.length },
    );
  }
  let requests = 0;
  function send({ url }) {
    requests++;
    return new Promise((resolve) =>
      setTimeout(() => resolve(respond(new URL(url))), url.includes("?") ? listMs : 50),
    );
  }

  const delays = [];
  const wrong = [];
  clock.after(0, () => {
    const client = new InoueClient({ baseUrl: "https://example.com", transport: { send }, middleware });
    for (const { id, endsAt, fails } of jobs) {
      const ending = client.jobs.wait(id, options).then(
        ({ outputs }) => outputs[0].id,
        ({ code }) => code,
      );
      ending.then((result) => {
        if (result !== (fails ? "job_failed" : id) || clock.now < endsAt) wrong.push([id, result]);
        delays.push(clock.now - endsAt);
      });
    }
    meanwhile?.(client, clock);
  });
  // It ends when no timer is left, so a wait that left one going would show too.
  await clock.run(random, () => clock.now > 3 * tenMinutes);
  expect([delays.length, wrong, clock.now < 3 * tenMinutes]).toEqual([count, [], true]);
  delays.sort((left, right) => left - right);
  return { requests, p95Ms: delays[Math.floor(count * 0.95)], longestMs: delays.at(-1) };
}

test("1,000 jobs that end over ten minutes cost under 5,000 requests, and 95% are heard of within 10 s", async () => {
  const { requests, p95Ms } = await waitForAll();
  expect(requests).toBeLessThan(5000);
  expect(p95Ms).toBeLessThan(10_000);
});

const strangers = Array.from({ length: 6000 }, (_, index) => ({
  id: `stranger-${index}`,
  status: "running",
}));

test.each([
  ["slow", { listMs: 8000 }],
  ["never answered", { listMs: tenMinutes }],
  ["a minute stale", { lagMs: 60_000 }],
  ["frozen", { lagMs: Infinity }],
  ["refused", { list: () => ({ status: 403, headers: {}, body: "" }) }],
  ["empty", { list: () => [] }],
  ["full of other people's jobs", { list: (own) => [...strangers, ...own] }],
  ["wrong about endings", { list: (own) => own.map((job) => ({ ...job, status: "failed" })) }],
])("with a list that is %s, every wait ends rightly, within the budget", async (_, trouble) => {
  expect((await waitForAll(trouble)).requests).toBeLessThan(11_000);
});

test("behind a rate limit, the polls hold a new call up for under two seconds", async () => {
  const tookMs = [];
  function meanwhile(client, clock) {
    for (let at = 1; at < tenMinutes; at += 7001) {
      clock.after(at, () => client.jobs.outputs("job-1").then(() => tookMs.push(clock.now - at)));
    }
  }
  await waitForAll({ middleware: [rateLimit({ perSecond: 5 })], meanwhile });
  expect([tookMs.length, Math.max(...tookMs) < 2000]).toEqual([86, true]);
});

test("onProgress hears from the list that a job has started", async () => {
  const seen = [];
  await waitForAll({
    count: 200,
    options: { onProgress: ({ id, status }) => id === "job-1" && seen.push(status) },
  });
  expect(seen).toEqual(["queued", "running", "succeeded"]);
});

test("waits with an interval of their own keep to it", async () => {
  const { requests, longestMs } = await waitForAll({ count: 40, options: { intervalMs: 1000 } });
  expect([requests > 8000, longestMs < 1500]).toEqual([true, true]);
});

test("the budget does not make a wait time out on a job that has ended", async () => {
  const [clock, results] = [new Clock(), []];
  const body = JSON.stringify({ ok: true, data: { status: "succeeded" } });
  const send = () =>
    new Promise((resolve) => setTimeout(() => resolve({ status: 200, headers: {}, body }), 1000));
  clock.after(0, () => {
    const client = new InoueClient({ baseUrl: "https://example.com", transport: { send } });
    for (let id = 0; id < 200; id++) {
      client.jobs
        .wait(String(id), { timeoutMs: 15_000 })
        .catch((error) => error)
        .then(({ status }) => results.push(status));
    }
  });
  await clock.run(dice(1), () => false);
  expect(results).toEqual(Array(200).fill("succeeded"));
});
