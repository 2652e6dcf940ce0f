import { UsageError } from "@inoue-ai/core";
import { d1Store } from "@inoue-ai/stores/d1";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { redisStore } from "@inoue-ai/stores/redis";
import { describe, expect, test } from "vitest";

function unused() {
  throw new Error("making a store must send nothing");
}
const redis = { eval: unused, defineCommand: unused };
const pool = { query: unused };
const binding = { prepare: unused, batch: unused };

function expectRefusal(create, message) {
  expect(create).toThrow(UsageError);
  expect(create).toThrow(message);
}

describe.each([
  ["redisStore", redisStore, redis, "table"],
  ["postgresStore", postgresStore, pool, "prefix"],
  ["d1Store", d1Store, binding, "prefix"],
])("%s", (name, create, connection, foreignOption) => {
  test("sends nothing until it is used", () => {
    expect(Object.keys(create(connection, { ttlMs: undefined }))).toEqual(["get", "swap"]);
  });

  test.each([undefined, null, "redis://127.0.0.1", {}, Promise.resolve(connection)])(
    "refuses %s as its connection",
    (wrong) => {
      expectRefusal(() => create(wrong), `${name} needs`);
    },
  );

  test.each([0, -1, Number.NaN, "60000", null])("refuses the ttlMs %s", (ttlMs) => {
    expectRefusal(() => create(connection, { ttlMs }), "ttlMs must be");
  });

  test("refuses an option that it does not have, and options that are no object", () => {
    expectRefusal(() => create(connection, { ttl: 5 }), 'no option "ttl"');
    expectRefusal(() => create(connection, { [foreignOption]: "a" }), `no option "${foreignOption}"`);
    for (const options of ["orders", null, []])
      expectRefusal(() => create(connection, options), "must be an object");
  });
});

test.each(["", "Orders", "my orders", 'a"b', "1st", "a.b.c", "a.", "a".repeat(64), "a\n", 7, null])(
  "the table %j is refused",
  (table) => {
    expectRefusal(() => postgresStore(pool, { table }), "table must be");
    expectRefusal(() => d1Store(binding, { table }), "table must be");
  },
);

test("a prefix must be a string", () => {
  expectRefusal(() => redisStore(redis, { prefix: 7 }), "prefix must be");
});
