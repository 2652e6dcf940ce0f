import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isRespelling } from "../../packages/cli/src/batch/same-key.ts";
import { root } from "../support/processes.ts";
import { parseCsv, studio } from "./in-process.ts";
import { workbook } from "./setup.ts";

const chosen = ({ value }) => value.rows.flatMap(({ key, skipped }) => (skipped ? [] : key));
const withVideo =
  "key,job_type,prompt,reference\nwaves,kling_2_6_i2v,waves roll in,@dusk\ndusk,,a lighthouse,\n";

test("--where matches every column that it names, with any of a column's values, and --limit counts what is left", async () => {
  const { write, dryRun } = await studio();
  write(
    "a.csv",
    "key,prompt,job_type,Day,ok\na,a,,Mon,Yes\nb,b,,Tue,yes\nc,c,flux2_flex_t2i,Wed,yes\nd,d,,Mon,\n",
  );
  const pick = async (...flags) => chosen(await dryRun("a.csv", ...flags));
  expect(await pick("--where", "day=mon", "--where", "Day=Tue", "--where", "ok=YES")).toEqual(["a", "b"]);
  expect(await pick("--where", "ok=")).toEqual(["d"]);
  expect(await pick("--where", "Job Type=flux2_pro_t2i", "--limit", "2")).toEqual(["a", "b"]);
  expect(await dryRun("a.csv", "--where", "ok=ja")).toMatchObject({
    code: 0,
    value: { to_order: 0, skipped: 4, credits: 0 },
    stderr: expect.stringContaining('"ok" has "Yes", "yes" and ""'),
  });
});

test("a row is ordered only together with the row that it is made from", async () => {
  const { write, dryRun } = await studio();
  write("a.csv", `${withVideo}owl,,an owl,\n`);
  expect(chosen(await dryRun("a.csv", "--limit", "1"))).toEqual(["dusk"]);
  expect(chosen(await dryRun("a.csv", "--limit", "2"))).toEqual(["waves", "dusk"]);
  expect(await dryRun("a.csv", "--where", "key=waves")).toMatchObject({
    value: { to_order: 0 },
    stderr: expect.stringMatching(/needs the output of a row that is skipped: "waves"/),
  });
});

test("a row that is left out may be unfinished, and an unknown key or column in a flag is refused", async () => {
  const { write, batch, dryRun, jobs } = await studio();
  write("a.csv", "key,prompt,reference,approved\ndusk,a lighthouse,,yes\ndraft,,@later,\n");
  expect(await dryRun("a.csv", "--where", "approved=yes")).toMatchObject({ code: 0, value: { to_order: 1 } });
  for (const [flags, cause] of [
    [["--where", "aproved=yes"], 'no column "aproved". Did you mean approved?'],
    [["--where", "approved"], "COLUMN=VALUE"],
    [["--where", "approved=yes", "--redo", "dusk,dusc"], 'no row has the key "dusc". Did you mean dusk?'],
    [["--where", "approved=yes", "--redo", ","], "takes the keys of rows"],
  ])
    expect(await batch("a.csv", ...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  expect(jobs()).toEqual([]);
});

test("a redo keeps the earlier take and what was made from it, and a second redo is another take", async () => {
  const { write, read, batch, media, jobs } = await studio();
  write("a.csv", withVideo);
  await batch("a.csv");
  const redone = await batch("a.csv", "--redo", "dusk", "--json");
  expect(redone.stderr).toMatch(/earlier take of their reference.*"waves".*--redo "waves"/);
  expect(redone.value).toMatchObject({
    credits_spent: 5,
    credits_total: 60,
    rows: [{ files: [join("out", "waves.mp4")] }, { take: 2, earlier_files: [join("out", "dusk.png")] }],
  });
  expect(await batch("a.csv", "--json")).toMatchObject({ code: 0, value: { credits_spent: 0 } });
  expect(read("out/index.html")).toContain("Made from an earlier take of @dusk.");

  await batch("a.csv", "--redo", "dusk,waves");
  expect(media()).toEqual(["dusk-take2.png", "dusk-take3.png", "dusk.png", "waves-take2.mp4", "waves.mp4"]);
  const [, dusk] = parseCsv(read("out/results.csv"));
  expect(jobs().at(-1).input_json.reference_asset_ids).toEqual([dusk.asset_ids]);
});

test("a redo that has not ended is finished by the same line, or by a plain run", async () => {
  const { write, batch, prompts } = await studio();
  write("a.csv", "key,prompt\na,a\nb,b\nc,c\n");
  await batch("a.csv");
  await batch("a.csv", "--redo", "a,b,c", "--limit", "1");
  expect((await batch("a.csv", "--redo", "a,b,c", "--limit", "1")).stderr).toContain(
    'already ordered a new take of "a"',
  );
  expect((await batch("a.csv")).stderr).toContain('has yet to order a new take of "c"');
  expect(prompts().slice(3)).toEqual(["a", "b", "c"]);
});

test("edited rows are refused all at once, with what changed and the --redo that orders them", async () => {
  const { cwd, write, batch, jobs } = await studio();
  const keys = [..."abcdefgh", "x, y"];
  const sheet = (prompt, ratio) =>
    ["key,prompt,aspect_ratio", ...keys.map((key) => `"${key}",${prompt},${ratio}`)].join("\n");
  write("a.csv", sheet("a cat", "1:1"));
  await batch("a.csv");
  write("a.csv", sheet("a dog", "9:16"));
  const { code, stderr } = await batch("a.csv");
  expect([code, jobs().length]).toEqual([2, 9]);
  expect(stderr).toContain("9 problems");
  expect(stderr).toContain(
    'row 2: "a" has changed since it was ordered: aspect_ratio was "1:1", and is "9:16"; prompt was "a cat", and is "a dog"',
  );

  // With no record of the input in the folder, as an earlier release leaves it, the Backend is asked.
  rmSync(join(cwd, "out/files.jsonl"));
  expect((await batch("a.csv")).stderr).toContain('prompt was "a cat"');
  expect(await batch("a.csv", "--redo", /--redo "(.*?)"/.exec(stderr)[1], "--json")).toMatchObject({
    code: 0,
    value: { succeeded: 9, credits_spent: 45 },
  });
});

test("a paid row keeps its job when a spreadsheet rewrites its key, and any other new key is a named new take", async () => {
  const { write, batch, dryRun, jobs } = await studio();
  const rows = [
    "007,bond,",
    "4006381333931,pen,",
    "4006381333948,ink,",
    "cat,a cat,",
    ",an owl,",
    "v,a film,@007",
  ];
  write("a.csv", ["key,prompt,reference", ...rows].join("\n"));
  await batch("a.csv");
  const rewritten =
    "key,prompt,reference\n7,bond,\n4.00638E+12,pen,\n4.00638E+12,ink,\nCat,a cat,\nowl,an owl,\nv,a film,@007\n";
  write("a.csv", rewritten);
  const { code, stderr } = await batch("a.csv");
  expect([code, jobs().length]).toEqual([0, 6]);
  expect(stderr).toMatch(
    /keeps its job.*"7" \(was "007"\).*"4.00638E\+12" \(was "4006381333948"\).*"owl" \(had no key\)/,
  );

  expect(stderr).toContain('@007 for "7"');

  write("a.csv", rewritten.replace("Cat,", "cat-again,"));
  expect(await dryRun("a.csv")).toMatchObject({
    value: { to_order: 1 },
    stderr: expect.stringContaining('is a new take: "cat-again" (as "cat")'),
  });
  write("a.csv", rewritten.replace("an owl", "a hawk"));
  expect((await dryRun("a.csv")).stderr).toContain('"owl" has changed');
  write("a.csv", `${rewritten}4.00638E+12,nib,\n`);
  expect((await dryRun("a.csv")).stderr).toMatch(/1 problem.*row 8, column "key".*rounded/s);
});

test("a key that only looks made, such as a UUID, is the user's own, so another one is a new take", async () => {
  const { write, batch, dryRun } = await studio();
  write("a.csv", `key,prompt\n${crypto.randomUUID()},a cat`);
  await batch("a.csv");
  write("a.csv", `key,prompt\n${crypto.randomUUID()},a cat`);
  expect((await dryRun("a.csv")).value).toMatchObject({ to_order: 1 });
});

test("a redo of a failed row is a new take, and a failed video is not retried from a picture that was replaced", async () => {
  const { backend, write, batch, jobs } = await studio();
  write("a.csv", withVideo);
  backend.steer({ operation: "vision.kling", status: "failed" });
  await batch("a.csv");
  expect((await batch("a.csv", "--redo", "dusk")).code).toBe(0);
  expect(await batch("a.csv", "--retry-failed", "1")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--redo "waves"'),
  });
  expect(jobs()).toHaveLength(3);
  expect((await batch("a.csv", "--redo", "waves", "--json")).value).toMatchObject({
    succeeded: 2,
    credits_total: 110,
  });
});

test.each([
  ["1.1", "1.10", true],
  ["42", "SKU-0042", true],
  ["1000", "1,000.00", true],
  ["0.07", "7%", true],
  ["4006381333931", "4,00638E+12", true],
  ["12345678901234567", "12345678901234500", true],
  ["1-2", "2-Jan", true],
  ["MAR1", "3/1/2027", true],
  ["2027-01-05", "05.01.27", true],
  ["1:30", "01:30:00", true],
  ["true", "TRUE", true],
  ["42", "42b", false],
  ["42", "42-2", false],
  ["1", "2", false],
  ["1-2", "1-2-2", false],
  ["shot-1", "shot-01", false],
  ["4006381333931", "4.00639E+12", false],
])("whether %s and %s are one key: %s", (one, other, expected) => {
  expect([isRespelling(one, other), isRespelling(other, one)]).toEqual([expected, expected]);
});

test("a workbook's formatted keys stay paid when it is saved as CSV", async () => {
  const { write, batch, dryRun } = await studio();
  const keys = [
    { t: "n", v: 1.1, z: "0.00" },
    { t: "n", v: 42, z: '"SKU-"0000' },
  ];
  write(
    "a.xlsx",
    workbook({
      S: [
        ["key", "prompt"],
        [keys[0], "one"],
        [keys[1], "two"],
      ],
    }),
  );
  await batch("a.xlsx");
  write("a.csv", "key,prompt\n1.10,one\nSKU-0042,two\n");
  expect((await dryRun("a.csv")).value).toMatchObject({ to_order: 0, ordered: 2 });
});

test("the guide's review runs as it is written", async () => {
  const { write, run, media } = await studio();
  const guide = readFileSync(join(root, "docs/cli.md"), "utf8");
  write("shots.csv", /```csv\n(.*?)```/s.exec(guide)[1]);
  const lines = /## Review.*?```sh\n(.*?)```/s.exec(guide)[1].trim().split("\n");
  const counts = [];
  for (const line of lines) {
    const words = line
      .replace(/^.*?inoue /, "")
      .replaceAll('"', "")
      .split(" ");
    expect(await run(...words, "--yes")).toMatchObject({ code: 0 });
    counts.push(media("shots").length);
  }
  expect([counts, media("shots").at(-1)]).toEqual([[1, 2, 3, 4], "waves.mp4"]);
});

test("types lists the prices, and for one type the fields that a sheet may use", async () => {
  const { backend, run } = await studio();
  expect((await run("types")).stdout).toMatch(/^kling_2_6_i2v +50 credits +kling +a reference$/m);
  const { stdout } = await run("types", "Flux2_pro_i2i");
  expect(stdout).toMatch(
    /^flux2_pro_i2i: 5 credits\n.*\nprompt +needed.*\nreference +needed.*\naspect_ratio +1:1 +1:1, /,
  );
  expect(await run("types", "flux2_pro_t2")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean flux2_pro_t2i?"),
  });

  const blank = { id: null, job_title: null, engine_type: null, category: null, description: null };
  const card = (job_type, cost_credits, rate_unit) => ({ ...blank, job_type, cost_credits, rate_unit });
  const cards = [
    card("wan_2_6_t2v", "20", "credits"),
    card("wan_2_6_t2v", "35", "credits"),
    card("wan_2_6_i2v", "2", "second"),
  ];
  backend.stub("credits.rateCards", cards);
  expect((await run("types", "--json")).value.filter(({ engine }) => engine === "wan")).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ credits: 35, price: "20 to 35 credits" }),
      expect.objectContaining({ credits: null, price: "2 (second)" }),
      expect.objectContaining({ credits: null, price: "no price is given" }),
    ]),
  );
});
