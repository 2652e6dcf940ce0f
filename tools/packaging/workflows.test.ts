import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const folder = join(import.meta.dirname, "../../.github/workflows");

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
