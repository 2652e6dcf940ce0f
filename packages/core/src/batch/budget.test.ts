import { expect, test } from "vitest";
import { Budget } from "./budget.ts";

const budgetOf = (maxCredits, price = 5) => new Budget(maxCredits, new Map([["picture", price]]));
const open = { state: "ordering", job_type: "picture" };

test("an open order counts as paid, until it is known to have made no job", () => {
  const budget = budgetOf(5);
  budget.count("a", open);
  expect([budget.spent, budget.allows(open)]).toEqual([5, false]);
  budget.count("a", { ...open, state: "not_ordered" });
  expect([budget.spent, budget.allows(open)]).toEqual([0, true]);
});

test("each picture and each retry counts", () => {
  const budget = budgetOf(100);
  budget.count("a", { ...open, pictures: 4, retries: 2 });
  expect(budget.spent).toBe(60);
});

test("a job that cost more than its card raises the price, and one that cost less does not lower it", () => {
  const budget = budgetOf(100);
  budget.count("a", { ...open, state: "ordered", credits: 8 });
  budget.count("b", { ...open, state: "ordered", credits: 1 });
  expect([budget.spent, budget.priceOf(open)]).toEqual([9, 8]);
});

test("decimal prices fill a budget exactly", () => {
  const budget = budgetOf(0.3, 0.1);
  for (const key of "ab") budget.count(key, { ...open, state: "ordered", credits: 0.1 });
  expect(budget.allows(open)).toBe(true);
});

test("a job type with no price is refused by name", () => {
  expect(() => budgetOf(100).allows({ ...open, job_type: "video" })).toThrow("none in credits for video");
});
