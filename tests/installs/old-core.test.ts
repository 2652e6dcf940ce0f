import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages } from "../../tools/workspace.ts";
import { root } from "../support/processes.ts";
import { consumer, tarballs } from "./consumer.ts";

const manifestAt = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const manifestOf = (name) => manifestAt(join(root, "packages", name));

/** Today's core under an old version. npm looks at nothing else. */
async function oldCore() {
  const { cwd, run } = consumer();
  await run("tar", "-xzf", ...tarballs("core"));
  const folder = join(cwd, "package");
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifestAt(folder), version: "0.1.0" }));
  await run("tar", "-czf", "old-core.tgz", "package");
  return join(cwd, "old-core.tgz");
}

test.each(packages.filter((name) => manifestOf(name).peerDependencies?.["@inoue-ai/core"]))(
  "npm refuses to add %s to an app that has an old core",
  async (name) => {
    const { cwd, install, launch } = consumer();
    await install(await oldCore());
    const needed = packages.filter((other) => manifestOf(name).dependencies?.[`@inoue-ai/${other}`]);
    const { code, stderr } = await launch("npm", "install", "--prefer-offline", ...tarballs(name, ...needed))
      .exited;

    expect(code).toBe(1);
    expect(stderr).toContain("ERESOLVE");
    expect(stderr).toContain(`peer @inoue-ai/core@">=${manifestOf("core").version} `);
    expect(Object.keys(manifestAt(cwd).dependencies)).toEqual(["@inoue-ai/core"]);
  },
);

test("the same app takes the adapter together with the new core", async () => {
  const { install, run } = consumer();
  await install(await oldCore());
  await install(...tarballs("core", "node-adapter"));
  expect(await run("node", "-p", 'typeof require("@inoue-ai/node-adapter").nodeTransport')).toBe(
    "function\n",
  );
});
