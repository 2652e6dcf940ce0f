import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { startNode } from "../support/processes.ts";
import { clientFor, localBackend } from "../support/setup.ts";

test("four processes share 500 jobs through faults, a kill and a SIGTERM", { timeout: 180_000 }, async () => {
  const backend = await localBackend({ tokenTtlSeconds: 2 });
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  const jobs = Array.from({ length: 500 }, (_, index) =>
    backend.seed.job({ input_json: { takesMs: 50 + (index % 5) * 40, fails: index % 25 === 0 } }),
  );
  const fleet = Array.from({ length: 4 }, () => {
    const id = randomUUID();
    const member = startNode([
      "worker/fleet-member.mjs",
      JSON.stringify({ baseUrl, id, adminToken, bootstrapSecret }),
    ]);
    const printed = (word) =>
      [...member.output.stdout.matchAll(new RegExp(`^${word} (.+)$`, "gm"))].map(([, jobId]) => jobId);
    const held = () => jobs.filter((job) => job.status === "running" && job.claimed_by_worker_id === id);
    return { ...member, id, printed, held };
  });
  const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 10 });
  await until(() => expect(fleet.every(({ output }) => output.stdout.includes("ready"))).toBe(true));

  const faults = [
    { drop: true },
    { drop: true, stage: "after" },
    { cutBody: true },
    { status: 503 },
    { status: 502, stage: "after" },
    { status: 429 },
  ];
  const dice = fc.sample(fc.nat(faults.length * 8), { seed: 500, numRuns: 5000, unbiased: true });
  backend.inject(({ operation }) =>
    operation === "internal.releaseDeadWorkerClaims"
      ? undefined
      : faults[dice[backend.requests.length % dice.length]],
  );
  const dispatch = (members, ids) => members.map(({ child }) => child.stdin.write(`${ids.join("\n")}\n`));
  dispatch(
    fleet,
    jobs.map(({ id }) => id),
  );

  const [killed, stopped, ...survivors] = fleet;
  // A job without progress has its work still ahead, so the kill is sure to orphan it.
  await until(() =>
    expect(killed.printed("succeeded").length > 10 && killed.held().some((job) => !job.progress_json)).toBe(
      true,
    ),
  );
  killed.child.kill("SIGKILL");
  await until(() => expect(stopped.printed("succeeded").length > 20 && stopped.held().length > 0).toBe(true));
  stopped.child.kill("SIGTERM");
  expect(await stopped.exited).toMatchObject({ code: 0, stderr: "" });
  expect([backend.state.workers.get(stopped.id).status, stopped.held()]).toEqual(["disabled", []]);

  const released = [];
  await until(async () => {
    const answer = await clientFor(baseUrl).internal.releaseDeadWorkerClaims(
      { worker_liveness_seconds: 3 },
      { adminToken },
    );
    released.push(...answer.released_job_ids);
    expect(answer.dead_worker_ids).toContain(killed.id);
  });
  dispatch(survivors, released);

  await until(() => expect(jobs.filter(({ finished_at }) => !finished_at)).toEqual([]));
  for (const { child } of survivors) child.kill("SIGTERM");
  for (const { exited } of survivors) expect(await exited).toMatchObject({ code: 0, stderr: "" });

  expect(jobs.map(({ status }) => status)).toEqual(
    jobs.map(({ input_json }) => (input_json.fails ? "failed" : "succeeded")),
  );
  const succeeded = jobs.filter(({ status }) => status === "succeeded").map(({ id }) => id);
  expect([...backend.state.assets.values()].map(({ storage_key }) => storage_key).sort()).toEqual(
    succeeded.sort(),
  );
  // The Backend would refuse a second completion anyway, so the workers' own word is checked too.
  const twice = (ids) => ids.filter((id, index) => ids.indexOf(id) !== index);
  expect(twice(fleet.flatMap(({ printed }) => printed("succeeded")))).toEqual([]);
  expect(
    twice(fleet.flatMap(({ printed }) => printed("started"))).filter((id) => !released.includes(id)),
  ).toEqual([]);
  expect(fleet.flatMap(({ printed }) => printed("lost"))).toEqual([]);
});
