import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checked, uncheckable } from "../../packages/cli/src/doctor/assumptions.ts";
import { differences } from "./differences.ts";
import { account, answersWrongMethods, everything, refusal, takesHiddenFields } from "./setup.ts";

const assumptionOf = (id) => id.split(":")[0];
const flagsFor = { login: {}, job: {}, spend: { spend: true, yes: true }, worker: everything };

test("every assumption on the page has a check, or the reason why it can have none", () => {
  const page = readFileSync(new URL("../../contract/assumptions.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` \|(.+)\|$/gm)].map(([, id, cells]) => {
    const [assumed, dependent, ifWrong, check] = cells.split("|").map((cell) => cell.trim());
    expect([assumed, dependent, ifWrong], id).toEqual(Array(3).fill(expect.stringMatching(/\w/)));
    return [id, check];
  });
  const words = { login: "Free", job: "Free, with a job", spend: "`--spend`", worker: "`--worker`" };
  expect(Object.fromEntries(rows)).toEqual({
    ...Object.fromEntries(Object.entries(checked).map(([id, { needs }]) => [id, words[needs]])),
    ...Object.fromEntries(Object.entries(uncheckable).map(([id, { reason }]) => [id, `None. ${reason}`])),
  });
  expect(rows).toHaveLength(page.match(/^\| (?!Id \|)/gm).length);
  for (const { reason } of Object.values(uncheckable)) expect(reason).toMatch(/\w+ \w+/);
});

test("every check holds on a Backend that is as the SDK assumes", async () => {
  const world = await account();
  answersWrongMethods(world);
  const { checks, isWhole } = await world.run(everything);

  const idsWith = (wanted) => checks.filter(({ result }) => result === wanted).map(({ id }) => id);
  expect(idsWith("differs")).toEqual([]);
  expect([...new Set(idsWith("holds").map(assumptionOf))]).toEqual(Object.keys(checked));
  expect(idsWith("unchecked").filter((id) => !/^(routes|unlisted):/.test(id))).toEqual(
    Object.keys(uncheckable),
  );
  expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
  expect(isWhole).toBe(true);
});

test("the checks of a job hold for free on a job that the account has, even with a wrapped input", async () => {
  const world = await account();
  await world.oldJob();
  // As an earlier run with --spend leaves it: newer, and with its output deleted.
  world.backend.state.outputs.delete((await world.oldJob("a plain grey square, inoue doctor 1")).id);
  world.editJobs((job) => Object.assign(job, { input_json: { request: job.input_json } }));
  const { of } = await world.run();
  for (const [id, { needs }] of Object.entries(checked)) {
    if (needs === "job") expect(of(id).result, id).toBe("holds");
  }
});

test("every read route that needs no id is held against its schema", async () => {
  // Without `strict`, each route answers with a sample that is built from the contract.
  const world = await account({ strict: false, credits: undefined, readsAll: true });
  const { checks } = await world.run();
  const reads = checks.filter(({ id }) => id.startsWith("routes:"));
  expect(reads.length).toBeGreaterThan(60);
  expect(reads.filter(({ result, detail }) => result !== "holds" && !/list is empty/.test(detail))).toEqual(
    [],
  );
});

test("every check has a Backend that differs", () => {
  expect(new Set(differences.map(([id]) => assumptionOf(id)))).toEqual(new Set(Object.keys(checked)));
});

test.each(differences)("%s differs on a Backend that %s", async (id, _, detail, arrange) => {
  const { needs } = checked[assumptionOf(id)];
  const world = await account();
  if (!flagsFor[needs].spend) await world.oldJob();
  if (id.startsWith("hidden-fields")) takesHiddenFields(world);
  arrange(world);
  const { of } = await world.run(flagsFor[needs], { limits: world.limits });
  expect(of(id)).toEqual({ id, result: "differs", detail: expect.stringMatching(detail) });
  expect(world.jobs().filter(({ status }) => ["queued", "running"].includes(status))).toEqual([]);
});

test("nothing holds that was not seen", async () => {
  const world = await account();
  world.on(/^(?!auth\.me)/, () => refusal(503));
  world.on("albums.list", (request, next) => next(request));
  const { checks } = await world.run();
  expect(checks.filter(({ result }) => result !== "unchecked").map(({ id }) => id)).toEqual([
    "clock",
    "token",
    "routes:auth.me",
  ]);
  for (const { result, detail } of checks)
    if (result === "unchecked") expect(detail).toMatch(/\. If wrong: /);
});

test("an empty list, a route that is closed to the account, and a missing job are unchecked", async () => {
  const world = await account();
  world.on("albums.list", (request, next) => next(request));
  world.on("adminDownloads.listProviderSettings", () => refusal(403));
  world.on("billing.subscription", () => refusal(404));
  const { of } = await world.run();
  const ids = ["albums.list", "adminDownloads.listProviderSettings", "billing.subscription"];
  for (const id of [...ids.map((name) => `routes:${name}`), "list-query", "unlisted:billing.portal"]) {
    expect(of(id).result, id).toBe("unchecked");
  }
  expect(of("routes:albums.list").detail).toMatch(/list is empty/);
});

test.each([
  ["by name", [{ location: "body.idempotency_key", value: "model_id" }], ["holds", "differs"]],
  ["with no name", [], ["unchecked", "unchecked"]],
])("a field that is refused %s is blamed only as far as the answer shows", async (_, errors, results) => {
  const world = await account();
  takesHiddenFields(world);
  world.on(/^vision\./, (request, next) =>
    request.body.includes("idempotency_key") ? refusal(422, { details: { errors } }) : next(request),
  );
  const { of } = await world.run(flagsFor.spend);
  expect(["idempotency_key", "model_id"].map((field) => of(`hidden-fields:${field}`).result)).toEqual(
    results,
  );
  expect([of("fresh-upload").result, of("refund").result]).toEqual(["holds", "holds"]);
  expect(world.jobs()).toHaveLength(2);
});

test("a missing output differs for the job that was just bought, and is unchecked for an old one", async () => {
  const world = await account();
  await world.oldJob();
  world.backend.inject({ operation: "storage.get", status: 404, times: Infinity });
  const [free, paid] = [await world.run(), await world.run(flagsFor.spend)];
  expect([free.of("ranges").result, paid.of("ranges").result]).toEqual(["unchecked", "differs"]);
});
