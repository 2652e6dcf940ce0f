// Fails if a program that compiles with the last release may not compile with today's build.
// With --record, today's build then becomes the last release.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { root } from "../../workspace.ts";
import { check, record } from "./check.ts";
import { builtDeclarations } from "./declarations.ts";

const { values } = parseArgs({ options: { record: { type: "boolean" } } });
const folder = fileURLToPath(new URL(".", import.meta.url));
const today = builtDeclarations(root);
const problems = (values.record ? record : check)(folder, today);

if (problems.length > 0) {
  console.error(`${problems.join("\n")}

Mend each break. If one must stay, copy its line into tools/packaging/compat/exceptions.json,
as { "the line": "the reason" }, and say in docs/upgrading.md what a user has to change.`);
  process.exitCode = 1;
} else if (values.record) {
  console.log(`${today.version} is recorded as the last release.`);
} else {
  console.log("The declarations keep to the last release's, apart from the listed exceptions.");
}
