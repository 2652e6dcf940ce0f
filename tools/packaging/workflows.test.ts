import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../workspace.ts";

const folder = join(root, ".github/workflows");

// The parser imports JSON in a way that only a bundler accepts.
const [bundle] = buildSync({
  stdin: { contents: 'export * from "@actions/workflow-parser"', resolveDir: import.meta.dirname },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const parser = await import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString("base64")}`);

async function errorsOf(name, content) {
  const { context, value } = parser.parseWorkflow({ name, content }, new parser.NoOperationTraceWriter());
  // This second stage checks what a schema cannot, such as `needs` and `if`.
  if (value) await parser.convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

test.each(readdirSync(folder))("GitHub's parser accepts %s", async (name) => {
  expect(await errorsOf(name, readFileSync(join(folder, name), "utf8"))).toEqual([]);
});

test.each([
  [`outputs: { hash: "\${{ hashFiles('a') }}" }`, "hashFiles"],
  ["needs: missing", "missing"],
])("it refuses a job with %s", async (line, word) => {
  const job = "runs-on: ubuntu-latest, steps: [{ run: ls }]";
  const workflow = `{ on: push, jobs: { sound: { ${job} }, faulty: { ${job}, ${line} } } }`;
  expect((await errorsOf("faulty.yml", workflow)).join()).toContain(word);
});

const ci = readFileSync(join(folder, "ci.yml"), "utf8");

test("GitHub runs each part of .ci/run", () => {
  const [, parts] = /^parts=\((.+)\)$/m.exec(readFileSync(join(root, ".ci/run"), "utf8"));
  expect(/^ +part: \[(.+)\]$/m.exec(ci)[1].split(", ")).toEqual(parts.split(" "));
});

// Vitest passes over a name that matches no file, as long as another does.
test("each test file that the macOS job names exists", () => {
  const files = ci.match(/tests\/\S+\.test\.ts/g);
  expect(files.filter((file) => !existsSync(join(root, file)))).toEqual([]);
});
