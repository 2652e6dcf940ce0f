import { expect, test } from "vitest";
import { root, start } from "../support/processes.ts";
import { consumer, tarballs } from "./consumer.ts";
import { expectDemo } from "./demo.ts";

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
