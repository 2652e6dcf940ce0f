import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { start } from "../support/processes.ts";
import { requestsTo } from "../support/setup.ts";
import { bin, until, workplace } from "./setup.ts";

const batch = "batch shots.txt --type flux2_pro_t2i --out out --yes";

/** A batch whose job stays queued, and a program that notes its process id before it becomes the command. */
async function waitingBatch() {
  const place = await workplace({ autoRun: false });
  place.write("shots.txt", "a fox\n");
  place.write("note-pid.cjs", 'require("fs").writeFileSync("pid", process.pid + " " + process.ppid)');
  mkdirSync(join(place.cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(bin, join(place.cwd, "node_modules/.bin/inoue"));
  const env = { ...place.env, NODE_OPTIONS: "--require ./note-pid.cjs", SHELL: "/bin/sh" };
  const isOrdered = async () => {
    await until(() => requestsTo(place.backend, "jobs.get").length > 0);
    const [pid, parent] = place.read("pid").split(" ").map(Number);
    onTestFinished(() => void (isAlive(pid) && process.kill(pid, "SIGKILL")));
    return { pid, parent };
  };
  return { ...place, run: (command, args) => start(command, args, { cwd: place.cwd, env }), isOrdered };
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test("one Ctrl-C counts as one under npx, where sh is bash as on macOS", async () => {
  const { run, isOrdered, read } = await waitingBatch();
  const { child, exited } = run("npx", ["--script-shell=bash", "--no-install", "inoue", ...batch.split(" ")]);
  const { pid, parent } = await isOrdered();
  expect(parent).toBe(child.pid);
  // A terminal tells both, and npm then tells the command again.
  for (const each of [pid, child.pid]) process.kill(each, "SIGINT");
  expect((await exited).stdout).toContain("1 unfinished");
  expect(read("out/results.csv")).toContain("unfinished");
});

test("a second Ctrl-C that comes later ends the command at once", async () => {
  const { backend, launch, jobs } = await workplace({ autoRun: false });
  backend.inject({ operation: "jobs.cancel", delayMs: 100_000 });
  const { child, exited } = launch(["doctor", "--spend", "--yes"]);
  await until(() => jobs().length > 0);
  const pressing = setInterval(() => child.kill("SIGINT"), 200);
  expect(await exited.finally(() => clearInterval(pressing))).toMatchObject({ code: 1, stdout: "" });
});

test.runIf(process.platform === "linux")(
  "a terminal that is closed stops a batch as Ctrl-C does",
  async () => {
    const { cwd, run, isOrdered, read } = await waitingBatch();
    // `script` is the terminal. The shell in it outlives the hang-up, to note how the command ended.
    const line = `trap : HUP; "${process.execPath}" "${bin}" ${batch}; echo $? > code`;
    const { child } = run("script", ["--quiet", "--command", line, "/dev/null"]);
    const { pid } = await isOrdered();
    child.kill("SIGKILL");
    await new Promise((resolve) => child.once("exit", resolve));
    // As a login shell does for its jobs.
    process.kill(pid, "SIGHUP");
    await until(() => existsSync(join(cwd, "code")) && read("code"));
    expect(read("code")).toBe("1\n");
    expect(read("out/results.csv")).toContain("unfinished");
    expect(readdirSync(join(cwd, "out")).filter((name) => name.endsWith(".part"))).toEqual([]);
  },
);

test("under nohup, a batch goes on through a hang-up", async () => {
  const { backend, run, isOrdered, jobs, user } = await waitingBatch();
  const { exited } = run("nohup", [process.execPath, bin, ...batch.split(" ")]);
  process.kill((await isOrdered()).pid, "SIGHUP");
  const [job] = jobs();
  backend.state.outputs.set(job.id, [backend.seed.file("\x89PNG", { owner_user_id: user.id }).id]);
  Object.assign(job, { status: "succeeded", finished_at: new Date().toISOString() });
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining("1 done") });
  expect(jobs()).toHaveLength(1);
});
