// What customers do with the apps of docs/web-server.md, and what must hold for each of them.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { account } from "./direct-orders.ts";
import { clientFor, localBackend, requestsTo } from "./setup.ts";

const pngStart = Buffer.from("89504e470d0a1a0a", "hex");

/** A strict Backend with the app's account, and the ids of a calendar. Its tokens last for seconds. */
export async function setUpShop() {
  const backend = await localBackend({ strict: true, autoRun: true, tokenTtlSeconds: 4 });
  backend.seed.user(account);
  const owner = clientFor(backend.url, { login: account });
  const model = await owner.models.create({ name: "Mia" });
  const [platform] = (await owner.schedule.catalog()).platforms;
  const calendar = {
    model_id: model.id,
    platform_id: platform.id,
    content_type_id: platform.content_types[0].id,
  };
  const env = { INOUE_BASE_URL: backend.url, INOUE_EMAIL: account.email, INOUE_PASSWORD: account.password };
  return { backend, calendar, env };
}

/** All customers share three prompts and one time, and each has a photo of their own. */
export const clicksOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    ...{ id: randomUUID(), customer: `customer-${index % 7}`, prompt: `preset ${index % 3}` },
    photo: Buffer.concat([pngStart, Buffer.from(`the photo ${index}`)]),
  }));

export async function send(url, method, { customer, id, prompt, photo, time = "2027-03-01T09:30:00.000Z" }) {
  const form = new FormData();
  if (photo) form.set("photo", new Blob([photo]), "photo.png");
  form.set("prompt", prompt);
  form.set("scheduled_for", time);
  const init = { method, headers: { "x-customer": customer }, body: method === "PUT" ? form : undefined };
  const response = await fetch(`${url}/pictures/${id}`, init);
  return { status: response.status, ...(await response.json().catch(() => ({}))) };
}

/** The page sends its PUT until it gets a 202, and then its customer leaves. */
export async function clickAndLeave(urlOf, click) {
  for (let tries = 0; tries < 100; tries++) {
    const { status } = await send(await urlOf(tries), "PUT", click).catch(() => ({}));
    if (status === 202) return;
    await sleep(200);
  }
  throw new Error("a click was never taken");
}

/** Loses every other refresh's answer, and every tenth order and entry: by turns its request, and its answer. */
export function loseAnswers(backend) {
  const counts = { "auth.refresh": 0, "vision.flux": 0, "schedule.create": 0 };
  backend.inject(({ operation }) => {
    if (!(operation in counts)) return undefined;
    const count = ++counts[operation];
    if (operation === "auth.refresh") return count % 2 ? { status: 504, stage: "after" } : undefined;
    return count % 10 ? undefined : { drop: true, stage: count % 20 ? "after" : "before" };
  });
}

/** `pictureOf` gives the bytes that the app has stored for a click. */
export async function expectEachDoneOnce(backend, clicks, pictureOf) {
  const owner = clientFor(backend.url, { login: account });
  const bytesOf = async (id) => Buffer.from(await (await owner.assets.download(id)).arrayBuffer());
  const [jobs, entries] = [[...backend.state.jobs.values()], [...backend.state.schedule.values()]];
  expect([jobs.length, entries.length]).toEqual([clicks.length, clicks.length]);
  expect(requestsTo(backend, "auth.refresh").length).toBeGreaterThan(0);

  const unserved = new Set(clicks);
  for (const { id, input_json } of jobs) {
    const photo = await bytesOf(input_json.reference_asset_ids[0]);
    const click = clicks.find((each) => each.photo.equals(photo) && each.prompt === input_json.prompt);
    const [output] = backend.state.outputs.get(id);
    expect(unserved.delete(click)).toBe(true);
    expect((await pictureOf(click)).equals(await bytesOf(output))).toBe(true);
    expect(entries.filter(({ asset_ids }) => asset_ids[0] === output)).toHaveLength(1);
  }
}

/** Each gets a Backend from `setUpShop`, and the address of an app. */
export const appCases = {
  async "a click that is sent twice is done once, and only its customer reads its state"({
    backend,
    url,
    until,
  }) {
    const [click] = clicksOf(1);
    expect(await Promise.all([1, 2].map(() => send(url, "PUT", click)))).toEqual([
      { status: 202 },
      { status: 202 },
    ]);
    await until(async () => expect((await send(url, "GET", click)).state).toBe("completed"));
    expect((await send(url, "GET", { ...click, customer: "bob" })).state).not.toBe("completed");
    for (const bad of [
      { photo: undefined },
      { prompt: "" },
      { time: "2027-03-01T09:30" },
      { time: "Monday" },
    ])
      expect((await send(url, "PUT", { ...click, ...bad })).status).toBe(400);
    expect([backend.state.jobs.size, backend.state.schedule.size]).toEqual([1, 1]);
  },

  async "a failed job, and a file that is no picture, fail their clicks for good"({ backend, url, until }) {
    const [failing, text] = clicksOf(2);
    backend.steer({ status: "failed" });
    for (const click of [failing, { ...text, photo: Buffer.from("not a picture") }]) {
      await send(url, "PUT", click);
      await until(async () => expect((await send(url, "GET", click)).state).toBe("failed"));
    }
    expect([backend.state.jobs.size, backend.state.schedule.size]).toEqual([1, 0]);
  },

  async "a click outlasts a Backend that is away at the first login"({ backend, url, until }) {
    const [click] = clicksOf(1);
    backend.inject({ operation: "auth.login", status: 503, times: 6 });
    await send(url, "PUT", click);
    await until(async () => expect((await send(url, "GET", click)).state).toBe("completed"));
  },
};
