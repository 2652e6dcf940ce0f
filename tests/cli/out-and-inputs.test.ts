import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { start } from "../support/processes.ts";
import { bin, png, workplace } from "./setup.ts";

const edit = ["generate", "a smile", "--type", "nanobanana_pro_i2i_4k"];

test("generate and jobs save never replace the job's input, but do replace an earlier result", async () => {
  const { cwd, write, inoue, jobs } = await workplace();
  const bytes = (name) => readFileSync(join(cwd, name));
  write("face.png", png);
  const made = await inoue(...edit, "--image", "face.png", "--out", "./face");
  const [{ id }] = jobs();
  const spare = `face-${id.slice(0, 8)}.png`;
  const keptAside = {
    code: 0,
    stdout: `${spare}\n`,
    stderr: expect.stringContaining("is an input of the job"),
  };
  expect(made).toEqual(keptAside);

  write("latest.png", "an earlier result");
  const saves = await Promise.all(["face", "latest"].map((out) => inoue("jobs", "save", id, "--out", out)));
  expect(saves).toEqual([keptAside, { code: 0, stdout: "latest.png\n", stderr: "" }]);
  expect(bytes("face.png")).toEqual(png);
  expect(bytes("latest.png")).toEqual(bytes(spare));
});

test("of several outputs, only the one that would replace an input gets another name", async () => {
  const { write, inoue, jobs, read } = await workplace();
  write("face-2.png", png);
  const { stdout } = await inoue(
    ...edit,
    "--set",
    "reference=face-2.png",
    "--set",
    "num_images=2",
    "--out",
    "face",
  );
  expect(stdout).toBe(`face-1.png\nface-${jobs()[0].id.slice(0, 8)}-2.png\n`);
  expect(read("face-2.png")).toBe(String(png));
});

test("a generate that cannot write says what it spent, and how to get the files", async () => {
  const { cwd, env, jobs } = await workplace();
  // As on a disk that fills up: the check of --out fits into one block, and the picture does not.
  const line = 'ulimit -f 1; "$0" "$1" generate "a fox" --type flux2_pro_t2i --out out/ --json';
  const { code, stdout, stderr } = await start("sh", ["-c", line, process.execPath, bin], { cwd, env })
    .exited;
  const [{ id }] = jobs();
  expect(code).toBe(1);
  expect(stderr).toMatch(/inoue: out.a-fox-\w+ cannot be written/);
  expect(stderr).toContain(`The job is paid for, with 5 credits. \`inoue jobs save ${id}\` gets its files.`);
  expect(JSON.parse(stdout).error).toMatchObject({ code: "EFBIG", jobId: id, credits: 5 });
});

test("jobs save ends with an error if the Backend does not serve downloads or the wallet", async () => {
  const { backend, inoue, json } = await workplace();
  const { value } = await json("generate", "a fox", "--type", "flux2_pro_t2i");
  backend.inject(({ operation }) => (/^(assets|credits)\./.test(operation) ? { status: 501 } : undefined));
  expect(await inoue("jobs", "save", value.job.id)).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^inoue: The Backend answered 501/),
  });
});
