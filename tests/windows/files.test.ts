import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { until } from "../cli/setup.ts";
import { isWine } from "./programs.ts";
import { mountDrive, windowsWorkplace } from "./workplace.ts";

const printed = (stdout) => ({ code: 0, stdout, stderr: "" });
const entry = (key) => JSON.stringify({ key, state: "not_ordered" });

test("the tests run on Node for Windows, which refuses a rename over an open file", async () => {
  const { script, write } = await windowsWorkplace();
  for (const name of ["open", "new"]) write(name, name);
  const { exited } = script(`
    fs.openSync("open");
    console.log(process.platform, await fs.promises.rename("new", "open").catch((error) => error.code));`);
  expect(await exited).toEqual(printed("win32 EPERM\n"));
});

test("a session and a download replace a file that is open for a moment", async () => {
  const { backend, user, script, write, read, cwd } = await windowsWorkplace();
  const { id } = backend.seed.file("new picture", { owner_user_id: user.id });
  for (const name of ["session.json", "picture.png"]) write(name, "old");
  const { exited } = script(`
    async function whileOpen(name, save) {
      const file = fs.openSync(name);
      const saving = save();
      const isWritten = (folder) => fs.readdirSync(folder).some((each) => fs.statSync(folder + "/" + each).size > 0);
      while (!fs.readdirSync(".").filter((each) => each.endsWith(".part")).some(isWritten)) await sleep(10);
      await sleep(300);
      fs.closeSync(file);
      await saving;
    }
    await whileOpen("session.json", () => fileSession("session.json").save({ access_token: "a", refresh_token: "r" }));
    await whileOpen("picture.png", () => saveAsset(client, "${id}", "picture.png"));`);
  expect(await exited).toEqual(printed(""));
  expect([JSON.parse(read("session.json")).refresh_token, read("picture.png")]).toEqual(["r", "new picture"]);
  expect(readdirSync(cwd).sort()).toEqual(["picture.png", "session.json"]);
});

test("a file that stays open keeps its content, and the save fails with nothing left beside it", async () => {
  const { backend, user, script, write, read, cwd } = await windowsWorkplace();
  const { id } = backend.seed.file("new picture", { owner_user_id: user.id });
  write("picture.png", "old");
  const { exited } = script(`
    fs.openSync("picture.png");
    console.log(await saveAsset(client, "${id}", "picture.png").catch((error) => error.code));`);
  expect(await exited).toEqual(printed("EPERM\n"));
  expect([read("picture.png"), readdirSync(cwd)]).toEqual(["old", ["picture.png"]]);
});

test("a download, a journal and a session can lie in a drive's root, and beyond 260 characters", async () => {
  const { backend, user, script } = await windowsWorkplace();
  const { id } = backend.seed.file("picture", { owner_user_id: user.id });
  const drive = mountDrive("R");
  const { exited } = script(`
    for (const folder of ["R:\\\\", "R:\\\\" + ("x".repeat(100) + "\\\\").repeat(3)]) {
      await saveAsset(client, "${id}", folder + "picture.png");
      const [journal, session] = [fileJournal(folder + "journal.jsonl"), fileSession(folder + "session.json")];
      await journal.open();
      await journal.close();
      await session.lock(() => session.save({ access_token: "a", refresh_token: "r" }));
      console.log(fs.readFileSync(folder + "picture.png", "utf8"), (await session.load()).access_token);
    }`);
  expect(await exited).toEqual(printed("picture a\npicture a\n"));
  expect(readdirSync(drive)).toContain("journal.jsonl");
});

/** A program that has written one entry, and keeps the journal open. */
async function journalInUse({ script }) {
  const first = script(`
    const journal = fileJournal("journal.jsonl");
    await journal.open();
    await journal.append(${entry("first")});
    console.log("open");
    while (!fs.existsSync("go")) await sleep(20);
    console.log(await journal.append(${entry("late")}).catch((error) => error.message));`);
  await until(() => first.output().stdout || first.output().stderr);
  return first;
}

test("a journal whose writer was killed in mid-line opens, and is mended", async () => {
  const place = await windowsWorkplace();
  await (await journalInUse(place)).kill();
  place.write("journal.jsonl", `${place.read("journal.jsonl")}{"key":"cu`);
  const { exited } = place.script(`
    const journal = fileJournal("journal.jsonl");
    for (const key of ["second", "third"]) {
      console.log([...(await journal.open())].map((entry) => entry.key).join());
      await journal.append({ ...${entry("")}, key });
      await journal.close();
    }`);
  expect(await exited).toEqual(printed("first\nfirst,second\n"));
});

const secondWriter = `
  const journal = fileJournal("JOURNAL.jsonl");
  await journal.open().then(() => journal.append(${entry("second")}), (error) => console.log(error.message));`;

// Wine lets two programs make a named pipe of one name, so there the lock holds nobody back.
test.skipIf(isWine)("a second writer of a journal is refused", async () => {
  const place = await windowsWorkplace();
  await journalInUse(place);
  expect((await place.script(secondWriter).exited).stdout).toContain("is in use");
});

test.runIf(isWine)("where the lock fails, two writers of a journal do not both go on", async () => {
  const place = await windowsWorkplace();
  const first = await journalInUse(place);
  expect(await place.script(secondWriter).exited).toEqual(printed(""));
  place.write("go", "");
  expect((await first.exited).stdout).toContain("was changed or removed while it was in use");
});
