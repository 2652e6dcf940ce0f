import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, start } from "../support/processes.ts";
import { consumer, tarballs } from "./consumer.ts";

async function expectDemo({ cwd, run }) {
  // With --no, npx fails where it would otherwise fetch a package of that name.
  expect(await run("npx", "--no", "--", "inoue", "batch", "--demo")).toContain("6 rows: 6 done");
  expect(readdirSync(join(cwd, "inoue-demo"))).toEqual(
    expect.arrayContaining(["dusk.png", "waves.mp4", "index.html", "results.csv"]),
  );
}

test("the command's tarball passes publint", async () => {
  const publint = `${root}/tools/node_modules/.bin/publint`;
  const { code, stdout } = await start(publint, ["run", ...tarballs("cli"), "--strict"]).exited;
  expect(code, stdout).toBe(0);
});

test("installed from the tarballs, with no install script and on this Node, the command runs its demo", async () => {
  const project = consumer();
  await project.install(
    "--ignore-scripts",
    "--engine-strict",
    ...tarballs("cli", "core", "node-adapter", "testing"),
  );
  await expectDemo(project);
});

test("installed from git, the command runs its demo", async () => {
  const source = consumer();
  // The working tree as it stands, so that the test sees what is not committed yet.
  const files = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard", "-z"], {
    cwd: root,
  });
  const archive = execFileSync("tar", ["-c", "--null", "--ignore-failed-read", "-T", "-"], {
    cwd: root,
    input: files,
    maxBuffer: 2 ** 28,
  });
  execFileSync("tar", ["-x"], { cwd: source.cwd, input: archive });
  await source.run("git", "init", "--quiet");
  await source.run("git", "add", ".");
  await source.run(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=test",
  );

  const project = consumer();
  await project.install(`git+file://${source.cwd}`);
  await expectDemo(project);
});
