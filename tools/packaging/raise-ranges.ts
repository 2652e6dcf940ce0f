// Raises each package's peer range on another of ours to that one's version. Run it from the root.
// A package is tested only with the core of its own version. Changesets raises every other kind of range,
// but leaves a peer range that still matches, and answers one that does not with a major release.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  name: string;
  version: string;
  peerDependencies?: Record<string, string>;
}

const manifests = new Map<string, Manifest>();
for (const folder of readdirSync("packages")) {
  const path = join("packages", folder, "package.json");
  manifests.set(path, JSON.parse(readFileSync(path, "utf8")));
}

for (const [path, manifest] of manifests) {
  const { peerDependencies: peers = {} } = manifest;
  for (const { name, version } of manifests.values()) {
    if (name in peers) peers[name] = `>=${version} <${Number.parseInt(version, 10) + 1}.0.0`;
  }
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
