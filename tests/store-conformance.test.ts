import { memoryStore, storeConformance } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";

describe("memoryStore", () => {
  for (const { name, run } of storeConformance(memoryStore)) test(name, run);
});

const withNames = (change) => (real) => ({
  get: (name) => real.get(change(name)),
  swap: (name, expected, next) => real.swap(change(name), expected, next),
});
const withValues = (change) => (real) => ({
  ...real,
  swap: (name, expected, next) => real.swap(name, expected && change(expected), change(next)),
});
async function overwrite(real, name, next) {
  while (!(await real.swap(name, await real.get(name), next)));
  return true;
}
const inTwoSteps = (real) => async (name, expected, next) =>
  (await real.get(name)) === expected && overwrite(real, name, next);

/** Each fault makes one replica's store from the real data, and is named with a case that must find it. */
const faults = [
  [
    "gives null for an absent name",
    "absent name",
    (real) => ({ ...real, get: async (name) => (await real.get(name)) ?? null }),
  ],
  [
    "always writes",
    "absent name once",
    (real) => ({ ...real, swap: (name, _, next) => overwrite(real, name, next) }),
  ],
  ["reads and then writes", "writers of an absent name", (real) => ({ ...real, swap: inTwoSteps(real) })],
  [
    "inserts in one step, and updates in two",
    "writers of the same value",
    (real) => ({
      ...real,
      swap: (name, expected, next) => (expected ? inTwoSteps(real) : real.swap)(name, expected, next),
    }),
  ],
  [
    "locks in its own process only",
    "writers of the same value",
    (real) => {
      let last = Promise.resolve();
      return {
        ...real,
        swap(...args) {
          last = last.then(() => inTwoSteps(real)(...args));
          return last;
        },
      };
    },
  ],
  [
    "inserts where it should update",
    "expected and there is none",
    (real) => ({
      ...real,
      swap: async (name, expected, next) =>
        (await real.swap(name, undefined, next)) || real.swap(name, expected, next),
    }),
  ],
  [
    "counts only rows that changed",
    "equals the expected",
    (real) => ({
      ...real,
      swap: async (name, expected, next) => expected !== next && real.swap(name, expected, next),
    }),
  ],
  [
    "answers with a count",
    "absent name once",
    (real) => ({ ...real, swap: async (...args) => Number(await real.swap(...args)) }),
  ],
  [
    "caches its reads",
    "next read",
    (real) => {
      const cache = new Map();
      return { ...real, get: (name) => cache.get(name) ?? cache.set(name, real.get(name)).get(name) };
    },
  ],
  ["folds the case of names", "by case", withNames((name) => name.toLowerCase())],
  ["trims names", "by spaces", withNames((name) => name.trimEnd())],
  ["normalises names", "Unicode form", withNames((name) => name.normalize())],
  ["has no emoji", "by emoji", withNames((name) => name.replace(/[\u{10000}-\u{10ffff}]/gu, "?"))],
  ["makes names fit for a path", "by punctuation", withNames((name) => name.replace(/[:./]/g, "-"))],
  ["cuts names short", "600 characters", withNames((name) => name.slice(0, 599))],
  ["keeps values as parsed JSON", "very text", withValues((value) => JSON.stringify(JSON.parse(value)))],
  ["cuts values short", "very text", withValues((value) => value.slice(0, 4000))],
  [
    "compares values without case",
    "compares values",
    (real) => ({
      ...real,
      async swap(name, expected, next) {
        const stored = await real.get(name);
        return stored?.toLowerCase() === expected?.toLowerCase() && real.swap(name, stored, next);
      },
    }),
  ],
];

async function failuresOf(wrap) {
  const real = memoryStore();
  const failures = [];
  for (const { name, run } of storeConformance(() => wrap(real), { shared: true })) {
    await run().catch(() => failures.push(name));
  }
  return failures;
}

test("the suite passes a store that replicas share", async () => {
  expect(await failuresOf((real) => ({ ...real }))).toEqual([]);
});

test.each(faults)("the suite fails a store that %s", async (_, foundBy, wrap) => {
  expect(await failuresOf(wrap)).toContainEqual(expect.stringContaining(foundBy));
});
