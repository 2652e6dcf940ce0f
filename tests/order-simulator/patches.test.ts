import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/processes.ts";
import { safeguards } from "./safeguards.ts";

test.each(safeguards)(
  "the patch for promise %i, %s, finds its one place in the source",
  (_, __, ___, changes) => {
    for (const [file, text] of changes)
      expect(readFileSync(join(root, "packages", file), "utf8").split(text), `${file}: ${text}`).toHaveLength(
        2,
      );
  },
);
