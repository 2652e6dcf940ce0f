import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder, startNode } from "../support/processes.ts";

/** Runs a program in which the adapter takes its branch for macOS, whatever the system is. */
function startAsMac(source) {
  const start = `
    import fs from "node:fs";
    const { fileJournal } = await import("@inoue-ai/node-adapter");
    Object.defineProperty(process, "platform", { value: "darwin" });`;
  return startNode(["--input-type=module", "--eval", start + source]);
}

async function holderOf(path) {
  const holder = startAsMac(`
    await fileJournal(${JSON.stringify(path)}).open();
    console.log("held");
    setInterval(() => {}, 1000);`);
  await vi.waitUntil(() => holder.output.stdout || holder.output.stderr, { timeout: 25_000 });
  return holder;
}

test("takers that race for a lock which is freed and taken again never hold it together", async () => {
  const folder = scratchFolder();
  const [path, log] = [join(folder, "journal.jsonl"), join(folder, "log")];
  const taker = `
    async function takeTurns() {
      for (let turns = 0; turns < 25; ) {
        const journal = fileJournal(${JSON.stringify(path)});
        const failure = await journal.open().then(() => {}, (error) => error);
        if (failure && !/is in use/.test(failure.message)) throw failure;
        if (failure) continue;
        fs.appendFileSync(${JSON.stringify(log)}, "(");
        await new Promise((resolve) => setTimeout(resolve, 1));
        fs.appendFileSync(${JSON.stringify(log)}, ")");
        await journal.close();
        turns++;
      }
    }
    await Promise.all([takeTurns(), takeTurns()]);`;
  const results = await Promise.all([1, 2, 3].map(() => startAsMac(taker).exited));
  expect(results).toEqual(Array(3).fill({ code: 0, stdout: "", stderr: "" }));
  expect(readFileSync(log, "utf8")).toBe("()".repeat(150));
});

test("a live holder keeps the lock, and after its kill exactly one of many takers gets it", async () => {
  const path = join(scratchFolder(), "journal.jsonl");
  writeFileSync(path, "");
  const rush = () =>
    startAsMac(`
      const journals = Array.from({ length: 20 }, () => fileJournal(${JSON.stringify(path)}));
      const tries = await Promise.allSettled(journals.map((journal) => journal.open()));
      console.log(tries.filter(({ status }) => status === "fulfilled").length);
      await Promise.all(journals.map((journal) => journal.close()));`).exited;
  const holder = await holderOf(path);
  expect((await rush()).stdout).toBe("0\n");
  holder.child.kill("SIGKILL");
  await holder.exited;
  expect((await rush()).stdout).toBe("1\n");

  const { dev, ino } = statSync(path, { bigint: true });
  expect(readdirSync("/tmp").filter((name) => name.startsWith(`inoue-journal-${dev}-${ino}.`))).toEqual([]);
});
