import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

export async function expectDemo({ cwd, run }) {
  // With --no, npx fails where it would otherwise fetch a package of that name.
  expect(await run("npx", "--no", "--", "inoue", "batch", "--demo")).toContain("6 rows: 6 done");
  expect(readdirSync(join(cwd, "inoue-demo"))).toEqual(
    expect.arrayContaining(["dusk.png", "waves.mp4", "index.html", "results.csv"]),
  );
}
