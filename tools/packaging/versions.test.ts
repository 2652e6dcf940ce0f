import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packages, root } from "../workspace.ts";

const manifest = (checkout, folder) =>
  JSON.parse(readFileSync(join(checkout, folder, "package.json"), "utf8"));

function expectRangesToStartAtTheVersion(checkout) {
  const { version } = manifest(checkout, "packages/core");
  const ours = (ranges = {}) => Object.entries(ranges).filter(([name]) => name.startsWith("@inoue-ai/"));
  for (const name of packages) {
    const { dependencies, peerDependencies, version: own } = manifest(checkout, `packages/${name}`);
    expect(own, name).toBe(version);
    for (const [, range] of ours(dependencies)) expect(range, name).toBe(`^${version}`);
    for (const [, range] of ours(peerDependencies)) {
      expect(range, name).toBe(`>=${version} <${Number.parseInt(version, 10) + 1}.0.0`);
    }
  }
}

test("no package accepts another of ours that is older than itself", () => {
  expectRangesToStartAtTheVersion(root);
});

test.each(["patch", "minor", "major"])(
  "a %s release keeps that so, and is no bigger than asked for",
  (size) => {
    const checkout = mkdtempSync(join(tmpdir(), "inoue-release-"));
    onTestFinished(() => rmSync(checkout, { recursive: true }));
    const manifests = [".", ...packages.map((name) => `packages/${name}`)].map(
      (folder) => `${folder}/package.json`,
    );
    for (const file of [...manifests, "pnpm-workspace.yaml", ".changeset/config.json"]) {
      cpSync(join(root, file), join(checkout, file));
    }
    writeFileSync(
      join(checkout, ".changeset/change.md"),
      `---\n"@inoue-ai/core": ${size}\n---\n\nA change.\n`,
    );

    // These are the steps of the release's own script, up to its install.
    const [steps] = manifest(root, ".").scripts["release:version"].split(" && pnpm install");
    execSync(steps.replace("tools/", join(root, "tools/")), {
      cwd: checkout,
      env: { ...process.env, PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH },
      stdio: "pipe",
    });

    const [major, minor, patch] = manifest(root, "packages/core").version.split(".").map(Number);
    const next = { patch: [major, minor, patch + 1], minor: [major, minor + 1, 0], major: [major + 1, 0, 0] };
    expect(manifest(checkout, "packages/core").version).toBe(next[size].join("."));
    expectRangesToStartAtTheVersion(checkout);
  },
);
