// What a page does with the servers of docs/direct-orders.md, and what must hold for each of them.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, vi } from "vitest";
import { requestsTo } from "./setup.ts";

export const account = { email: "studio@example.com", password: "a long password" };

/** The guide's minute of `timeoutMs` and `settleMs`, cut to seconds. */
export const shortTimes = { timeoutMs: 5000, settleMs: 1500 };

export async function send(url, method, { customer, id, prompt }, headers = {}) {
  const response = await fetch(`${url}/pictures/${id}`, {
    method,
    headers: { "x-customer": customer, "content-type": "application/json", ...headers },
    body: method === "PUT" ? JSON.stringify({ prompt }) : undefined,
  });
  return { status: response.status, ...(await response.json().catch(() => ({}))) };
}

export const newClick = (prompt = "a lighthouse", customer = "ann") => ({
  customer,
  id: randomUUID(),
  prompt,
});

/** Sends the same PUT until it has a job, as the guide says. `put` gets the number of the try. */
export async function untilOrdered(put, outcomes = []) {
  for (let tries = 0; tries < 100; tries++) {
    const answer = await put(tries).catch(() => ({ status: "no answer" }));
    outcomes.push(answer.jobId ? "job" : (answer.state ?? answer.status));
    if (answer.jobId) return answer.jobId;
    await sleep(200);
  }
  throw new Error(`a click got no job: ${outcomes.slice(-5)}`);
}

/** Every tenth order is lost: by turns its request, and its answer. */
export function loseOrders(backend) {
  const lost = { before: 0, after: 0 };
  let orders = 0;
  backend.inject(({ operation }) => {
    if (operation !== "vision.flux" || ++orders % 10 !== 0) return undefined;
    const stage = orders % 20 === 0 ? "before" : "after";
    lost[stage]++;
    return { drop: true, stage };
  });
  return lost;
}

/** `answers` has the job ids that each click was given, by any route. */
export function expectOneJobEach(backend, clicks, answers) {
  const jobIds = answers.map(([first]) => first);
  expect(answers.filter((ids) => new Set(ids).size > 1)).toEqual([]);
  expect(backend.state.jobs.size).toBe(clicks.length);
  expect(new Set(jobIds).size).toBe(clicks.length);
  expect(jobIds.map((id) => backend.state.jobs.get(id).input_json.prompt)).toEqual(
    clicks.map(({ prompt }) => prompt),
  );
}

/** Each gets a strict Backend that runs its jobs, and the address of a server. */
export const guideCases = {
  async "a click gets a job, whose state only its customer can read"({ backend, url }) {
    const click = newClick();
    expect(await send(url, "GET", click)).toEqual({ status: 200, state: "none" });
    const { state, jobId } = await send(url, "PUT", click);
    expect(state).toBe("queued");
    const done = { status: 200, state: "succeeded", jobId };
    await vi.waitFor(async () => expect(await send(url, "GET", click)).toEqual(done), 30_000);

    expect(await send(url, "PUT", click)).toEqual(done);
    expect(await send(url, "GET", { ...click, customer: "bob" })).toEqual({ status: 200, state: "none" });
    expect(await send(url, "GET", { ...click, id: jobId })).toEqual({ status: 200, state: "none" });
    expect((await send(url, "PUT", { ...click, customer: "bob" })).jobId).not.toBe(jobId);
    expect([backend.state.jobs.size, requestsTo(backend, "auth.me").length]).toEqual([2, 1]);
  },

  async "a bad prompt, or another prompt for an id, is a 4xx and buys nothing"({ backend, url }) {
    const click = newClick();
    await send(url, "PUT", click);
    const bad = [
      { ...click, prompt: "another" },
      ...["", null, 7, { a: 1 }].map((prompt) => newClick(prompt)),
    ];

    for (const each of bad)
      expect((await send(url, "PUT", each)).status, JSON.stringify(each)).toBeOneOf([400, 422]);
    expect((await send(url, "PUT", { ...click, id: "a:b" })).status).toBeOneOf([400, 404]);
    expect(backend.state.jobs.size).toBe(1);
  },

  async "an empty wallet is a 402, and leaves the id free"({ backend, url }) {
    const click = newClick();
    backend.inject({ operation: "vision.flux", status: 402 });

    expect(await send(url, "PUT", click)).toMatchObject({ status: 402 });
    expect(await send(url, "GET", click)).toEqual({ status: 200, state: "none" });
    expect(await send(url, "PUT", click)).toMatchObject({ state: "queued" });
  },

  async "a failed job stays its key's"({ backend, url }) {
    const click = newClick();
    backend.steer({ status: "failed" });
    const failed = { status: 200, state: "failed", jobId: (await send(url, "PUT", click)).jobId };
    await vi.waitFor(async () => expect(await send(url, "GET", click)).toEqual(failed), 30_000);

    expect(await send(url, "PUT", click)).toEqual(failed);
    expect(backend.state.jobs.size).toBe(1);
  },

  async "a doubt names no job to the page, and a later PUT ends it"({ backend, url }) {
    const click = newClick();
    backend.inject({ operation: "vision.flux", drop: true, stage: "after" });
    const showInputs = backend.stub("jobs.list", async ({ original }) => ({
      items: (await original()).items?.map(({ input_json: _, ...job }) => job) ?? null,
    }));
    expect(await send(url, "PUT", click)).toEqual({ status: 200, state: "in_doubt" });
    expect(await send(url, "GET", click)).toEqual({ status: 200, state: "in_doubt" });
    showInputs();

    expect([(await send(url, "PUT", click)).jobId]).toEqual([...backend.state.jobs.keys()]);
  },
};
