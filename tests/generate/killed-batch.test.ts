// The program of docs/batches.md, as a process, on a bad day.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder, startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";
import { picture, shop, showJobs, withoutInput } from "./setup.ts";

const prompts = Array.from(
  { length: 200 },
  (_, index) => `take ${index % 5 < 3 ? index : index - (index % 5)}`,
);
const mostRuns = 12;
const timesIn = (list, prompt) => list.filter((each) => each === prompt).length;

async function runThroughTrouble(change) {
  const { backend, userId, paidJobs, addColleague } = await shop();
  const { user, password } = backend.state.accounts.get(userId);
  const colleague = await addColleague();
  if (change) showJobs(backend, change);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "prompts.txt"), prompts.join("\r\n"));
  const source = recipe("docs/batches.md", "prompts.txt").replace(
    "concurrency: 8",
    "concurrency: 8, settleMs: 1500",
  );
  const env = { INOUE_BASE_URL: backend.url, INOUE_EMAIL: user.email, INOUE_PASSWORD: password };
  const program = saveModule(source);

  const dice = fc.sample(fc.nat(19), { seed: 21, numRuns: 4999, unbiased: true });
  const tally = { requests: 0, orders: 0, lostOrders: 0, kills: 0 };
  const rivals = [];
  let running;
  backend.inject(({ operation, body, headers }) => {
    if (headers["x-colleague"] || operation === "auth.login") return undefined;
    const fault = [{ drop: true }, { drop: true, stage: "after" }][dice[tally.requests++ % dice.length]];
    if (operation !== "vision.flux") return fault;
    if (fault) tally.lostOrders++;
    if (fault || tally.orders % 4 === 0)
      rivals.push(colleague.vision.flux(picture(body.prompt), { headers: { "x-colleague": "1" } }));
    // Each kill falls between an order's intent and its answer.
    if (++tally.orders % 35 === 0 && tally.kills < 5 && running.child.kill("SIGKILL")) tally.kills++;
    return fault;
  });

  let ending;
  for (let runs = 0; runs < mostRuns && ending?.code !== 0; runs++) {
    running = startNode([program], { cwd, env });
    ending = await running.exited;
  }
  await Promise.all(rivals);
  expect([ending.code, tally.kills, tally.lostOrders > 10], ending.stderr).toEqual([0, 5, true]);

  const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
  const jobByFile = new Map(
    paidJobs().map((job) => [backend.state.files.get(backend.state.outputs.get(job.id)?.[0])?.sha256, job]),
  );
  const files = prompts.map((prompt, index) =>
    join(cwd, `out/${hashOf(prompt).slice(0, 12)}-${timesIn(prompts.slice(0, index + 1), prompt)}.png`),
  );
  const jobs = files.map((path) =>
    existsSync(path) ? (jobByFile.get(hashOf(readFileSync(path))) ?? "a stranger's") : undefined,
  );
  const counts = ending.stdout.split("\r").at(-1);
  return { paidJobs, jobs, counts, errors: ending.stderr };
}

test("a batch of 200 on a bad day is paid for exactly once, and each file belongs to its key", {
  timeout: 300_000,
}, async () => {
  const { paidJobs, jobs, counts, errors } = await runThroughTrouble();
  expect(counts, errors).toBe("200 of 200 done, 0 failed, 0 in doubt\n0 not started\n");
  expect([paidJobs().length, new Set(jobs).size]).toEqual([200, 200]);
  expect(jobs.map((job) => job.input_json?.prompt)).toEqual(prompts);
});

test("a batch of 200 on a bad day, with input_json left out, pays for nothing twice, and reports the rest as in doubt", {
  timeout: 300_000,
}, async () => {
  const { paidJobs, jobs, counts, errors } = await runThroughTrouble(withoutInput);
  const [done, inDoubt] =
    /^(\d+) of 200 done, 0 failed, (\d+) in doubt\n0 not started/.exec(counts)?.slice(1).map(Number) ?? [];
  expect([done + inDoubt, done > 100, inDoubt > 0], counts + errors).toEqual([200, true, true]);
  const saved = jobs.filter(Boolean);
  expect([saved.length, new Set(saved).size]).toEqual([done, done]);
  expect(jobs.map((job, index) => (job ? job.input_json?.prompt : prompts[index]))).toEqual(prompts);
  const paid = paidJobs().map(({ input_json }) => input_json.prompt);
  expect(prompts.filter((prompt) => timesIn(paid, prompt) > timesIn(prompts, prompt))).toEqual([]);
});
