import { randomUUID } from "node:crypto";
import {
  findOrder,
  generate,
  generateAll,
  InoueClient,
  OrderError,
  resolveOrder,
  submit,
  type Transport,
} from "@inoue-ai/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { collect, MapStore, picture } from "./setup.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A Backend in a transport, whose jobs succeed at once. `faults` says what becomes of the next orders. */
function mock(...faults: ("answer lost" | "request lost")[]) {
  const user = { id: randomUUID() };
  const jobs: { id: string }[] = [];
  const answer = (status: number, body: object) => ({
    status,
    headers: { "content-type": "application/json", date: new Date().toUTCString() },
    body: JSON.stringify({ ...body, meta: {} }),
  });
  const ok = (data: unknown) => answer(200, { ok: true, data });
  const transport: Transport = {
    async send({ method, url, body }) {
      const { pathname } = new URL(url);
      if (pathname === "/v1/auth/me") return ok({ user });
      if (pathname.endsWith("/outputs")) return ok([{ id: randomUUID() }]);
      if (method === "GET") {
        const items = pathname === "/v1/jobs" ? jobs : [];
        const page = { items, total: items.length, page: 1, page_size: 100 };
        return ok(jobs.find(({ id }) => pathname === `/v1/jobs/${id}`) ?? page);
      }
      const fault = faults.shift();
      const input_json = JSON.parse(String(body));
      const job = {
        id: randomUUID(),
        status: "succeeded",
        job_type: input_json.job_type,
        input_json,
        requested_by_user_id: user.id,
        created_at: new Date().toISOString(),
      };
      if (fault !== "request lost") jobs.push(job);
      return fault ? answer(502, { ok: false, error: { code: "bad_gateway", message: fault } }) : ok(job);
    },
  };
  return { jobs, client: new InoueClient({ baseUrl: "http://127.0.0.1", transport, accessToken: "token" }) };
}

/** Runs the clock until the work has ended, for an hour at most. */
async function settled<Result>(work: Promise<Result>): Promise<Result> {
  let isOver = false;
  const end = () => {
    isOver = true;
  };
  work.then(end, end);
  for (let seconds = 0; seconds < 3600 && !isOver; seconds++) await vi.advanceTimersByTimeAsync(1000);
  return work;
}

test("a keyed submit and generate need no timer on a good day", async () => {
  const { client, jobs } = mock();
  const order = { key: "a", store: new MapStore() };
  const { id } = await submit(client, picture("a pier"), order);

  expect(await generate(client, picture("a pier"), order)).toMatchObject({ id, status: "succeeded" });
  expect(jobs).toHaveLength(1);
  expect(vi.getTimerCount()).toBe(0);
});

test("a batch on a store gives each of its equal items a job of its own", async () => {
  const { client, jobs } = mock("answer lost");
  const items = [1, 2, 3].map((key) => ({ key, input: picture("a pier") }));
  const results = await settled(collect(generateAll(client, items, { store: new MapStore() })));

  expect(results.map(({ job }) => job?.id).sort()).toEqual(jobs.map(({ id }) => id).sort());
  expect(jobs).toHaveLength(3);
});

test.each(["answer lost", "request lost"] as const)("a key is paid for once, with its %s", async (fault) => {
  const { client, jobs } = mock(fault);
  const { id } = await settled(submit(client, picture("a buoy"), { key: "a", store: new MapStore() }));

  expect(jobs).toMatchObject([{ id }]);
});

test.each([
  { how: "the candidate", isOurs: true, paid: 1 },
  { how: "null", isOurs: false, paid: 2 },
])("adopt: false leaves a doubt, which resolveOrder settles with $how", async ({ isOurs, paid }) => {
  const { client, jobs } = mock("answer lost");
  const order = { key: "a", store: new MapStore() };
  const place = () => settled(submit(client, picture("a buoy"), { ...order, adopt: false }));
  const error: unknown = await place().catch((thrown) => thrown);
  if (!(error instanceof OrderError)) throw new Error("there was no doubt", { cause: error });

  expect(error).toMatchObject({
    code: "order_in_doubt",
    mayHaveSucceeded: true,
    candidates: [{ id: jobs[0]?.id }],
  });
  expect(await findOrder(client, order)).toMatchObject({ state: "in_doubt", reason: expect.any(String) });
  await settled(resolveOrder(client, { ...order, jobId: isOurs ? (error.candidates[0]?.id ?? "") : null }));
  expect((await place()).id).toBe(jobs.at(-1)?.id);
  expect(jobs).toHaveLength(paid);
});
