// What a store makes of a connection that changes the database's answer, or never gives one.
import { UsageError } from "@inoue-ai/core";
import { d1Store } from "@inoue-ai/stores/d1";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { redisStore } from "@inoue-ai/stores/redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const onPostgres = (answer) => postgresStore({ query: async () => answer });
const onD1 = (answer) => d1Store({ prepare: () => ({ bind() {} }), batch: async () => answer });
const onRedis = (answer) => redisStore({ eval: async () => answer, defineCommand() {} });

async function expectRefusal(call) {
  await expect(call).rejects.toThrow(UsageError);
  await expect(call).rejects.toThrow(/^inoue-sdk: the connection's answer .*: .*Store/);
}

async function expectNoSwap(store) {
  await expectRefusal(store.swap("a", undefined, "1"));
  await expectRefusal(store.swap("a", "1", "2"));
}

describe.each([
  ["Postgres", onPostgres, (rows) => ({ rows })],
  ["D1", onD1, (results) => [{ results }]],
])("on %s", (_, storeOn, answerOf) => {
  const row = { value: "won" };
  const changedRows = [
    undefined,
    "won",
    [[], 0],
    [[row], 1],
    [[]],
    [0],
    [null],
    [{}],
    [{ value: 1 }],
    [row, row],
  ];

  test.each([undefined, null, {}, [], [row], ...changedRows.map(answerOf)].map((answer) => [answer]))(
    "the answer %j is neither a value nor a swap",
    async (answer) => {
      await expectRefusal(storeOn(answer).get("a"));
      await expectNoSwap(storeOn(answer));
    },
  );

  test("another statement's row is no swap, and stands in no error", async () => {
    const store = storeOn(answerOf([{ value: "a token" }]));

    await expectNoSwap(store);
    await expect(store.swap("a", "1", "2")).rejects.not.toThrow("a token");
  });
});

describe("on Redis", () => {
  test.each([[undefined], [null], [true], [[1]], [[null, 1]], ["OK"], ["QUEUED"], [2], [{}]])(
    "the answer %j is no swap",
    (answer) => expectNoSwap(onRedis(answer)),
  );

  test.each([[undefined], [1], [["a"]], [{ state: "ordered" }]])("the answer %j is no value", (answer) =>
    expectRefusal(onRedis(answer).get("a")),
  );

  test.each([Number, String, BigInt])("a swap's answer may come as a %o", async (type) => {
    expect(await onRedis(type(1)).swap("a", "1", "2")).toBe(true);
    expect(await onRedis(type(0)).swap("a", "1", "2")).toBe(false);
  });
});

describe("a Postgres Client whose first query has no answer yet", () => {
  function setUp() {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const query = vi.fn(async () => ({ rows: [{ value: "1" }] }));
    query.mockReturnValueOnce(new Promise(() => {}));
    const client = { query, getTransactionStatus: () => "I" };
    postgresStore(client).get("first");
    return { client, query };
  }

  test("is sent no second one while that request lives", async () => {
    const { client, query } = setUp();
    postgresStore(client).get("second");
    await vi.advanceTimersByTimeAsync(60_000);

    expect(query).toHaveBeenCalledTimes(1);
  });

  test("serves the next request once that one has ended, as in workerd, with its timers", async () => {
    const { client } = setUp();
    await vi.advanceTimersByTimeAsync(0);
    vi.clearAllTimers();
    const answered = vi.fn();
    postgresStore(client).get("second").then(answered);
    await vi.advanceTimersByTimeAsync(2000);

    expect(answered).toHaveBeenCalledWith("1");
  });
});
