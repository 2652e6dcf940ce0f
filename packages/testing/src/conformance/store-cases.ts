import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import type { OrderStore } from "@inoue-ai/core";

interface Subject {
  store: OrderStore;
  /** Another replica's store, or the same one. */
  other: OrderStore;
  /** A name that nothing has used. */
  name: string;
}

const [first, second, third] = ['{"step":1}', '{"step":2}', '{"step":3}'];
const longestName = 600;
const [racers, rounds] = [8, 10];

/** Pairs that a collation, a pattern or a column's encoding can take for equal. */
const lookalikes: Record<string, [string, string][]> = {
  case: [
    ["a", "A"],
    ["é", "É"],
  ],
  spaces: [
    ["a", "a "],
    ["b c", "b  c"],
    ["d\n", "d\r\n"],
  ],
  "accents or Unicode form": [
    ["e", "\u00e9"],
    ["\u00f1", "n\u0303"],
    ["ss", "ß"],
  ],
  emoji: [["🎬", "🎨"]],
  punctuation: [
    ["a/b", "a%2Fb"],
    ["c:d", "c.d"],
    ["ef", "e_"],
    ["gh", "g%"],
    ["ij", "i*"],
    ["'", '"'],
    ["\\", "\\\\"],
    ["{k}", "$1?#"],
  ],
};

export const storeCases: Record<string, (subject: Subject) => Promise<void>> = {
  async "gives undefined for an absent name"({ store, name }) {
    assert.equal(await store.get(name), undefined);
  },

  async "writes an absent name once"({ store, other, name }) {
    assert.equal(await store.swap(name, undefined, first), true);
    assert.equal(await other.swap(name, undefined, second), false);
    assert.equal(await other.swap(name, undefined, first), false);
    assert.equal(await other.get(name), first);
  },

  async "replaces the expected value, and no other"({ store, other, name }) {
    await store.swap(name, undefined, first);
    assert.equal(await other.swap(name, first, second), true);
    assert.equal(await store.swap(name, first, third), false);
    assert.equal(await store.get(name), second);
  },

  async "writes nothing if a value is expected and there is none"({ store, name }) {
    assert.equal(await store.swap(name, first, second), false);
    assert.equal(await store.get(name), undefined);
  },

  async "succeeds when the next value equals the expected one"({ store, name }) {
    await store.swap(name, undefined, first);
    assert.equal(await store.swap(name, first, first), true);
  },

  async "shows each write to the next read"({ store, other, name }) {
    let value: string | undefined;
    for (let step = 0; step < rounds; step++) {
      assert.equal(await other.get(name), value);
      const next = JSON.stringify({ step });
      assert.equal(await store.swap(name, value, next), true);
      value = next;
    }
  },

  async "lets one of several writers of an absent name win"(subject) {
    for (let round = 0; round < rounds; round++) {
      await race({ ...subject, name: `${subject.name}:${round}` }, undefined, round);
    }
  },

  async "lets one of several writers of the same value win"(subject) {
    let value = first;
    await subject.store.swap(subject.name, undefined, value);
    for (let round = 0; round < rounds; round++) value = await race(subject, value, round);
  },

  async "writes many names side by side"({ store, other, name }) {
    await assertKeptApart(
      store,
      other,
      Array.from({ length: 50 }, (_, index) => `${name}:${index}`),
    );
  },

  ...Object.fromEntries(
    Object.entries(lookalikes).map(([difference, pairs]) => [
      `tells names apart by ${difference}`,
      ({ store, other, name }: Subject) =>
        assertKeptApart(
          store,
          other,
          pairs.flat().map((end) => name + end),
        ),
    ]),
  ),

  async "tells names of 600 characters apart by the last"({ store, other, name }) {
    // Each of these takes three bytes, and random ones do not compress.
    const filling = Array.from({ length: longestName - name.length - 1 }, () => randomInt(0x4e00, 0x9fa0));
    const start = name + String.fromCodePoint(...filling);
    await assertKeptApart(store, other, [`${start}1`, `${start}2`]);
  },

  async "gives a value back as the very text that was written"({ store, other, name }) {
    const values = [
      '{"b": 1.0,  "a":12345678901234567890}',
      JSON.stringify({ text: "灯台 🎬 \0 \\ ' \" $1 \n" }),
      JSON.stringify({ long: "x".repeat(8000) }),
      "null",
      "0",
      '""',
    ];
    let before: string | undefined;
    for (const value of values) {
      assert.equal(await store.swap(name, before, value), true);
      assert.equal(await other.get(name), value);
      before = value;
    }
  },

  async "compares values as text"({ store, name }) {
    const value = '{"a":"é","b":1}';
    await store.swap(name, undefined, value);
    for (const near of ['{"A":"é","b":1}', '{"a":"e","b":1}', '{"b":1,"a":"é"}', `${value} `]) {
      assert.equal(await store.swap(name, near, second), false, `${near} was taken for ${value}`);
    }
  },
};

/** Gives the winner's value. */
async function race(
  { store, other, name }: Subject,
  expected: string | undefined,
  round: number,
): Promise<string> {
  const values = Array.from({ length: racers }, (_, racer) => JSON.stringify({ round, racer }));
  const results = await Promise.all(
    values.map((value, racer) => (racer % 2 ? store : other).swap(name, expected, value)),
  );
  const winners = values.filter((_, racer) => results[racer]);
  assert.equal(
    winners.length,
    1,
    `${winners.length} of ${racers} swaps won: the comparison and the write must be one step`,
  );
  assert.equal(await store.get(name), winners[0]);
  return winners[0] as string;
}

async function assertKeptApart(store: OrderStore, other: OrderStore, names: string[]): Promise<void> {
  const values = names.map((_, index) => JSON.stringify({ index }));
  const written = await Promise.all(
    names.map((name, index) => store.swap(name, undefined, values[index] as string)),
  );
  assert.deepEqual(
    names.filter((_, index) => !written[index]),
    [],
    "these new names were taken for others",
  );
  assert.deepEqual(await Promise.all(names.map((name) => other.get(name))), values);
}
