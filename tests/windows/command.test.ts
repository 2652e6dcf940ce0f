import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { png } from "../cli/setup.ts";
import { requestsTo } from "../support/setup.ts";
import { mountDrive, windowsWorkplace } from "./workplace.ts";

const fox = ["generate", "a fox", "--type", "flux2_pro_t2i"];

test("a login is kept, renewed and ended, in the user's application data", async () => {
  const { backend, env, user, password, launch, inoue, script, cwd } = await windowsWorkplace();
  // Wine sets this variable by itself, to a folder of the run's own.
  Object.assign(env, { XDG_CONFIG_HOME: "", APPDATA: cwd });
  const saved = async () =>
    (await script('console.log(fs.readdirSync(process.env.APPDATA + "/inoue").join())').exited).stdout;
  const login = await launch(["login"], { INOUE_EMAIL: user.email, INOUE_PASSWORD: password }).exited;
  expect(login).toMatchObject({ code: 0 });
  expect(await saved()).toMatch(/^address,session-\w+\.json\b/);

  backend.expireTokens();
  const status = () => launch(["status", "--json"], { INOUE_ACCESS_TOKEN: "" }).exited;
  for (const _ of ["renews", "uses what was saved"])
    expect(JSON.parse((await status()).stdout).user.id).toBe(user.id);
  expect(requestsTo(backend, "auth.refresh")).toHaveLength(1);
  expect(await inoue("logout")).toMatchObject({ code: 0 });
  expect(await status()).toMatchObject({ code: 2 });
});

test.each([
  ["why?", 'no "?"'],
  ["what: next\\fox", 'no ":"'],
  ["shots.\\", "no dot or space at the end"],
  ["nul", "for a device"],
  ["Y:\\shots\\", "drive of Y:\\shots\\ is not there"],
])("generate refuses --out %s before it pays", async (out, cause) => {
  const { inoue, jobs, cwd } = await windowsWorkplace();
  expect(await inoue(...fox, "--out", out)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
  expect([jobs(), readdirSync(cwd)]).toEqual([[], []]);
});

test("generate and jobs save write into a drive's root", async () => {
  const { json, inoue } = await windowsWorkplace();
  const drive = mountDrive("S");
  const { value } = await json(...fox, "--out", "S:\\");
  expect(await inoue("jobs", "save", value.job.id, "--out", "S:\\fox")).toMatchObject({
    stdout: "S:\\fox.png\n",
  });
  expect(readdirSync(drive).sort()).toEqual([`a-fox-${value.job.id.slice(0, 8)}.png`, "fox.png"]);
});

test("generate does not replace its input under a name in another case", async () => {
  const { write, inoue, cwd } = await windowsWorkplace();
  write("Fotos/Café.png", png);
  const edit = ["generate", "a smile", "--type", "nanobanana_pro_i2i_4k", "--image", "Fotos\\Café.png"];
  expect(await inoue(...edit, "--out", "fotos\\CAFÉ")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^fotos\\CAFÉ-\w{8}\.png\n$/),
  });
  expect(readFileSync(join(cwd, "Fotos/Café.png"))).toEqual(png);
});

test("generate keeps what it paid for under another name, if a viewer has --out open", async () => {
  const { write, keepOpen, inoue, media } = await windowsWorkplace();
  write("fox.png", png);
  await keepOpen("fox.png");
  const { code, stdout, stderr } = await inoue(...fox, "--out", "fox");
  expect({ code, stderr }).toEqual({
    code: 0,
    stderr: expect.stringMatching(/for 5 credits.*open in another program/s),
  });
  expect(media(".")).toEqual([stdout.trim(), "fox.png"]);
});

test("doctor finds no difference in the demo", async () => {
  const { inoue } = await windowsWorkplace();
  expect(await inoue("doctor", "--demo")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Differs: 0."),
  });
});
