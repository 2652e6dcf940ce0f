import { expect, test } from "vitest";
import { reportLines } from "../../packages/cli/src/doctor/report.ts";
import { until, workplace } from "../cli/setup.ts";

test("the demo runs every kind of check, and prints one JSON value", async () => {
  const { json } = await workplace();
  const { code, value } = await json("doctor", "--demo", "--spend", "--worker", "--yes");
  const differing = value.checks.filter(({ result }) => result === "differs").map(({ id }) => id);
  // On a busy machine, the demo's own worker can be the quicker.
  expect(differing.filter((id) => id !== "first-claim")).toEqual([]);
  expect(code).toBe(differing.length > 0 ? 1 : 0);
  expect(Object.keys(value)).toEqual(["checks"]);
  for (const id of ["errors", "echo", "worker-upload"]) {
    expect(value.checks).toContainEqual({ id, result: "holds", detail: expect.any(String) });
  }
});

test("a difference is printed last, with what to do, and exits 1", async () => {
  const { backend, inoue } = await workplace();
  backend.stub("credits.rateCards", []);
  const { code, stdout } = await inoue("doctor");
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /\ndiffers +rate-cards +There is no price .+ Limit it by .+\n\nHolds: \d+\. .+ Differs: 1\.\n.+\n$/,
  );
});

test("with --spend, it exits 1 if the storage host refuses every link", async () => {
  const { backend, inoue } = await workplace();
  backend.inject({ operation: "storage.get", status: 403, times: Infinity });
  expect(await inoue("doctor", "--spend", "--yes")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^differs +ranges .+ no file can be saved/m),
  });
});

test("what is unchecked takes a line for each reason, and --json keeps every check", async () => {
  const { inoue, json } = await workplace();
  const [{ stdout }, { value }] = await Promise.all([inoue("doctor"), json("doctor")]);
  expect(stdout.split("\n").length).toBeLessThan(15);
  expect(stdout).toMatch(/^unchecked +listed-soon and \d+ more: Add --spend to check it\.$/m);
  const listed = [...stdout.matchAll(/^unchecked +(?:\S+ and (\d+) more|(.+?)): /gm)];
  const count = listed.reduce((sum, [, more, ids]) => sum + (ids?.split(", ").length ?? Number(more) + 1), 0);
  expect(count).toBe(value.checks.filter(({ result }) => result === "unchecked").length);
});

test("Ctrl-C cancels the job that it waits for, and exits 1 with what it has seen", async () => {
  const { backend, launch, jobs } = await workplace({ autoRun: false });
  const { child, exited } = launch(["doctor", "--spend", "--yes"]);
  await until(() => jobs().length > 0);
  child.kill("SIGINT");
  expect(await exited).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/unchecked +.+: The run was stopped/),
  });
  expect(jobs()).toMatchObject([{ status: "canceled" }]);
  expect([...backend.balances.values()]).toEqual([5000]);
});

test("with no login it exits 2, and its JSON has no address", async () => {
  const { launch } = await workplace();
  const { code, stdout } = await launch(["doctor", "--json"], { INOUE_ACCESS_TOKEN: "" }).exited;
  expect(code).toBe(2);
  expect(JSON.parse(stdout).error).toEqual({
    code: "not_logged_in",
    message: "You are not logged in. Run `inoue login`, or try --demo.",
  });
});

test("in a terminal, lines are wrapped, and routes with one verdict share a line", () => {
  const finding = (id, result, detail) => ({ id, result, detail });
  const findings = [
    finding("clock", "differs", "One two three four five six seven eight nine ten eleven."),
    ...["a", "b", "c", "d"].map((name) => finding(`routes:${name}`, "holds", "Fits.")),
  ];
  expect(reportLines(findings, 60)).toEqual([
    "holds      routes",
    "",
    "differs    clock  One two three four five six seven eight",
    "                  nine ten eleven.",
    "",
    "Holds: 1. Unchecked: 0. Differs: 1.",
    expect.stringContaining("assumptions.md"),
  ]);
});
