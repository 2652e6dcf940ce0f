import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { until, workplace } from "./setup.ts";

test("40 rows of pictures and their videos are paid for once, through three kills and an outage", {
  timeout: 240_000,
}, async () => {
  const { backend, cwd, user, write, launch, jobs, media } = await workplace();
  const pairs = Array.from({ length: 20 }, (_, at) => [
    `v${at},kling_2_6_i2v,video ${at},@p${at}`,
    `p${at},flux2_pro_t2i,picture ${at},`,
  ]);
  write("a.csv", ["key,job_type,prompt,reference", ...pairs.flat()].join("\n"));
  const run = () => launch(["batch", "a.csv", "--out", "out", "--yes", "--json", "--concurrency", "8"]);
  async function killAt(fault, moment) {
    const { child, exited } = run();
    const calm = backend.inject(fault);
    await until(moment);
    child.kill("SIGKILL");
    expect(await exited).toMatchObject({ code: null });
    calm();
  }
  const holdOrdersFrom =
    (count) =>
    ({ operation }) =>
      operation?.startsWith("vision.") && jobs().length >= count
        ? { stage: "after", delayMs: 3000 }
        : undefined;

  // With a picture's order unanswered, with a file half saved, and with a video's order unanswered.
  await killAt(holdOrdersFrom(5), () => jobs().length >= 8);
  let downloads = 0;
  await killAt(
    ({ operation }) => (operation === "storage.get" && ++downloads >= 6 ? { stallBody: true } : undefined),
    () => downloads >= 8,
  );
  await killAt(holdOrdersFrom(22), () => jobs().length >= 24);

  const { output, exited } = run();
  await until(() => jobs().length >= 30);
  const end = backend.inject(() => ({ status: 503 }));
  await until(() => output.stderr.includes("Waiting for the outage to end"));
  end();

  const { code, stdout, stderr } = await exited;
  expect(code, stderr).toBe(0);
  expect(stderr).toContain("The Backend is back.");
  expect([jobs().length, backend.balances.get(user.id)]).toEqual([40, 5000 - 20 * 55]);
  expect([media().length, readdirSync(join(cwd, "out")).length]).toEqual([40, 44]);

  const rows = new Map(JSON.parse(stdout).rows.map((row) => [row.key, row]));
  for (const at of pairs.keys()) {
    const [picture, video] = [`p${at}`, `v${at}`].map((key) => backend.state.jobs.get(rows.get(key).job_id));
    expect([picture.input_json.prompt, video.input_json.prompt]).toEqual([`picture ${at}`, `video ${at}`]);
    const source = backend.state.files.get(video.input_json.reference_asset_ids[0]);
    expect(readFileSync(join(cwd, `out/p${at}.png`))).toEqual(Buffer.from(source.bytes));
  }
});
