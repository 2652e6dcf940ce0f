import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Deadline } from "./deadline.ts";
import { Turns } from "./turns.ts";

const sleep = (delayMs) => new Promise((resolve) => setTimeout(resolve, delayMs));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("calls go one at a time, in order, however long each takes, and leave no timer", async () => {
  const [turns, events] = [new Turns(), []];
  const work = (name) => async () => {
    events.push(`${name} begins`);
    await sleep(10_000);
    events.push(`${name} ends`);
  };
  const all = Promise.all([..."abc"].map((name) => turns.take("", work(name))));
  await vi.advanceTimersByTimeAsync(30_000);
  await all;
  expect([events, vi.getTimerCount()]).toEqual([
    [..."abc"].flatMap((name) => [`${name} begins`, `${name} ends`]),
    0,
  ]);
});

test("calls that have vanished with their timers are passed within two seconds", async () => {
  const [turns, work] = [new Turns(), vi.fn(async () => {})];
  for (const _ of [1, 2, 3]) void turns.take("", () => new Promise(() => {}));
  vi.clearAllTimers();
  void turns.take("", work);
  await vi.advanceTimersByTimeAsync(2000);
  expect(work).toHaveBeenCalledOnce();
});

test("a deadline ends a wait, and the line goes on", async () => {
  const turns = new Turns();
  void turns.take("", () => sleep(1000));
  const late = turns.take("", async () => "ran", new Deadline(100)).catch(({ code }) => code);
  const next = turns.take("", async () => "ran");
  await vi.advanceTimersByTimeAsync(1000);
  expect([await late, await next]).toEqual(["timeout", "ran"]);
});
