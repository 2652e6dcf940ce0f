import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transportConformance } from "@inoue-ai/testing";
import { afterAll, expect, test } from "vitest";
import { root, startNode } from "../support/processes.ts";
import { linksOf } from "./links.ts";

const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...inside("docs"),
  ...["contract", ...inside("apps"), ...inside("packages")].map((folder) => `${folder}/README.md`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const samplesOf = (page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code]) => code);

const folder = join(import.meta.dirname, ".samples");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("every TypeScript sample compiles", { timeout: 120_000 }, async () => {
  const files = pages.flatMap((page) =>
    samplesOf(page).map((code, index) => save(`${page.replaceAll("/", "_")}.${index + 1}.mts`, code)),
  );
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    target: "ES2022",
    module: "NodeNext",
    lib: ["ESNext", "DOM", "DOM.Iterable", "DOM.AsyncIterable"],
    types: ["node"],
  };
  const project = save(
    "tsconfig.json",
    JSON.stringify({ compilerOptions, files: [...files, "../sample-globals.d.ts"] }),
  );
  expect(files.length).toBeGreaterThan(25);
  expect(
    await startNode([join(root, "node_modules/typescript/bin/tsc"), "-p", project]).exited,
  ).toMatchObject({ stdout: "", code: 0 });
});

test("the sample of the local Backend runs", async () => {
  const { exited } = startNode(["--import", "tsx", save("run.mts", samplesOf("docs/testing.md")[0])]);
  expect(await exited).toMatchObject({ code: 0, stderr: "" });
});

test("the sample transport passes the conformance suite", async () => {
  const { myTransport } = await import(
    save(
      "transport.ts",
      samplesOf("docs/transports.md").find((code) => code.includes("myTransport")),
    )
  );
  const cases = transportConformance(() => myTransport, { protocols: ["http"] });
  for (const { name, run } of cases) await expect(run(), name).resolves.toBeUndefined();
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  // Core's copy of the manual may be older than the pages. tests/installs follows the links into it.
  const original = (file) => file.replace("packages/core/manual/", "");
  expect(linksOf(join(root, page), original).filter(({ works }) => !works)).toEqual([]);
});
