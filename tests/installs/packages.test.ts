import { expect, test } from "vitest";
import { root, start } from "../support/processes.ts";
import { everyPackage, tarballs } from "./consumer.ts";

test.each(everyPackage)(
  "the tarball of %s passes publint and are-the-types-wrong, and is complete",
  async (name) => {
    const [tarball] = tarballs(name);
    async function run(command, ...args) {
      const { code, stdout, stderr } = await start(command, args).exited;
      expect(code, stdout + stderr).toBe(0);
      return stdout;
    }
    await run(`${root}/tools/node_modules/.bin/publint`, "run", tarball, "--strict");
    await run(`${root}/tools/node_modules/.bin/attw`, tarball);
    expect((await run("tar", "-tzf", tarball)).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE", "package/CHANGELOG.md"]),
    );
    expect(JSON.parse(await run("tar", "-xOzf", tarball, "package/package.json"))).toMatchObject({
      exports: expect.any(Object),
      sideEffects: false,
      engines: { node: ">=20.19" },
    });
  },
);
