import { expect, test } from "vitest";
import { decide } from "./decide.ts";

const job = (id, fields) => ({
  made: { id },
  match: "exact",
  isFresh: false,
  isTimely: true,
  isSuspect: true,
  ...fields,
});
const settled = { isSettled: true };
const last = { isSettled: true, isLastLook: true };
const store = { areAllClaimed: true };

test.each([
  ["no job, too early", [], {}, "wait"],
  ["no job, once settled", [], settled, "order again"],
  ["no job, in a list with a gap", [], { ...settled, hasGap: true }, "wait"],
  ["no job, in a list that keeps its gap", [], { ...last, hasGap: true }, "doubt"],
  [
    "only a job that came after the settling time",
    [job("a", { match: "unclear", isSuspect: false })],
    settled,
    "order again",
  ],
  ["an exact job", [job("a")], {}, "adopt a"],
  ["an exact job, with adopt: false", [job("a")], { ...last, mayAdopt: false }, "doubt"],
  ["a job that its sender may yet claim", [job("a", { isFresh: true })], { ...store, ...settled }, "wait"],
  ["an unclear job", [job("a", { match: "unclear" })], settled, "wait"],
  ["a job that stays unclear", [job("a", { match: "unclear" })], last, "doubt"],
  ["two jobs, and a store that has every order", [job("a"), job("b")], store, "adopt a"],
  ["two jobs for one lost order, and no such store", [job("a"), job("b")], last, "doubt"],
  ["two jobs for two lost orders", [job("a"), job("b")], { equalOrders: () => 2 }, "adopt a"],
  ["an untimely job, and no such store", [job("a", { isTimely: false })], last, "doubt"],
  ["a likely job, too early", [job("a", { match: "likely" })], store, "wait"],
  ["a likely job, once settled", [job("a", { match: "likely" })], settled, "adopt a"],
  [
    "a likely job that fits another input too",
    [job("a", { match: "likely" })],
    { ...last, hasRival: () => true },
    "doubt",
  ],
])("%s", (_, candidates, evidence, expected) => {
  const usual = { mayAdopt: true, equalOrders: () => 1, hasRival: () => false };
  const { action, made } = decide({ ...usual, ...evidence, candidates });
  expect(made ? `${action} ${made.id}` : action).toBe(expected);
});
