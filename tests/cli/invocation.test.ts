import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root, scratchFolder, start } from "../support/processes.ts";
import { bin, workplace } from "./setup.ts";

const read = (page) => readFileSync(join(root, page), "utf8");
const [loginLine] = /^npx .*inoue login$/m.exec(read("docs/doctor.md"));

const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const readmes = [...inside("packages"), ...inside("apps")].map((folder) => `${folder}/README.md`);

test.each(["README.md", ...inside("docs"), ...readmes])(
  "%s has no line with which npx would fetch a package of our commands' names",
  (page) => expect(read(page).match(/npx (?!--no-install )(-\S+ )*inoue.*/g)).toBeNull(),
);

test("outside the install's folder, the docs' line downloads no package named inoue", async () => {
  const asked = [];
  const registry = createServer((request, response) => {
    asked.push(request.url);
    const dist = { tarball: `http://${request.headers.host}/inoue.tgz` };
    const versions = { "1.0.0": { name: "inoue", version: "1.0.0", bin: { inoue: "index.js" }, dist } };
    response.end(JSON.stringify({ name: "inoue", "dist-tags": { latest: "1.0.0" }, versions }));
  });
  await once(registry.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void registry.close());
  const cwd = scratchFolder();
  const env = {
    npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
    npm_config_noproxy: "127.0.0.1",
    npm_config_cache: join(cwd, "cache"),
    npm_config_prefix: cwd,
    npm_config_update_notifier: "false",
    // As `npx -y pnpm` leaves it for this test. The line's own flag must win.
    npm_config_yes: "true",
  };
  const { code, stderr } = await start("sh", ["-c", loginLine], { cwd, env }).exited;
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("npx canceled") });
  expect([...new Set(asked)]).toEqual(["/inoue"]);
});

test("under npx the command gets its flags, and its advice is a line that can be pasted", async () => {
  const { cwd, env } = await workplace();
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(bin, join(cwd, "node_modules/.bin/inoue"));
  const line = loginLine.replace("login", "status --json");
  const { stdout } = await start("sh", ["-c", line], { cwd, env: { ...env, INOUE_ACCESS_TOKEN: "" } }).exited;
  expect(JSON.parse(stdout).error.message).toContain(`Run \`${loginLine}\``);
});
