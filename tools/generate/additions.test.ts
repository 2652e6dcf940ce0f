import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../workspace.ts";
import { readContract } from "./contract.ts";
import { listOperations } from "./operations.ts";
import { generatedFolder, renderFiles } from "./render.ts";

const contract = readContract(join(root, "contract"));
const operations = listOperations(contract);

function renderAfter(change) {
  const changed = structuredClone(contract);
  change(changed, changed.documents[0]);
  const files = renderFiles(changed);
  return (name) => files.get(`${generatedFolder}/${name}`) ?? files.get(name);
}

test("each named method has a summary of one sentence, and each summary has a method", () => {
  const names = operations.flatMap(({ methodName }) => methodName ?? []);
  expect(names.length).toBeGreaterThanOrEqual(371);
  expect(Object.keys(contract.summaries).sort()).toEqual(names.sort());
  expect(Object.values(contract.summaries).filter((summary) => !/^[A-Z][^.]+\.$/.test(summary))).toEqual([]);
});

test("a method without a summary still generates", () => {
  const file = renderAfter(({ summaries }) => delete summaries["albums.get"]);
  expect(file("resources/albums.ts")).toContain("/** `GET /v1/albums/{album_id}` */\n  get(");
  expect(file("docs/reference.md")).toContain("| `albums.get` |  | `GET /v1/albums/{album_id}` |");
});

test("the reference has each summary, and marks the unlisted routes alone", () => {
  const rows = renderAfter(() => {})("docs/reference.md").split("\n");
  for (const { methodName, isUnlisted } of operations.filter(({ methodName }) => methodName)) {
    const row = rows.find((line) => line.startsWith(`| \`${methodName}\` |`));
    expect(row).toContain(contract.summaries[methodName]);
    expect(row.includes("not in the published contract"), methodName).toBe(isUnlisted);
  }
});

test("each field that the vocabulary names exists, and has one type and one note at most", () => {
  const existing = new Set([
    ...contract.documents.flatMap(({ components }) =>
      Object.entries(components.schemas).flatMap(([name, { properties = {} }]) =>
        Object.keys(properties).map((field) => `${name}.${field}`),
      ),
    ),
    ...operations.flatMap(({ id, parameters }) => parameters.map(({ name }) => `${id}.${name}`)),
  ]);
  const { strings, objects, notes } = contract.vocabulary;
  for (const entries of [Object.values({ ...strings, ...objects }), notes]) {
    const named = entries.flatMap(({ fields }) => fields);
    // A short call's input has the fields of its body.
    const exists = (field) => existing.has(field) || existing.has(field.replace("Input.", "RequestBody."));
    expect(named.filter((field) => !exists(field))).toEqual([]);
    expect(new Set(named).size).toBe(named.length);
  }
});

test("an unlisted route that a newer document publishes keeps its name, and loses its warning", () => {
  const file = renderAfter(({ documents }, published) => {
    const { "x-method": _, ...operation } = documents[2].paths["/v1/billing/portal"].post;
    published.paths["/v1/billing/portal"] = { post: { ...operation, operationId: "open-billing-portal" } };
  });
  expect(file("resources/billing.ts")).toContain("`POST /v1/billing/portal`\n   */\n  portal(");
  expect(file("resources/billing.ts")).not.toContain("openBillingPortal");
});

test("a vision field that a newer document requires is sent blank, unless its schema may refuse that", () => {
  const file = renderAfter((_, { components: { schemas } }) => {
    const added = {
      steps: { type: "integer" },
      style: { type: "string", enum: ["photo"] },
      width: { type: "integer", minimum: 64 },
    };
    Object.assign(schemas.FluxRequestBody.properties, added);
    schemas.FluxRequestBody.required.push(...Object.keys(added));
  });
  expect(file("body-defaults.ts")).toContain('resolution: "",\n    steps: 0,\n  },');
  const [input] = /^export interface FluxInput .*?^}/ms.exec(file("schemas.ts"));
  expect(input.match(/(steps|style|width)\??:/g)).toEqual(["steps?:", "style:", "width:"]);
});

test("a short call that names a missing field stops the generator", () => {
  expect(() =>
    renderAfter(({ additions }) => additions.shortCalls["vision-flux"].needed.push("promt")),
  ).toThrow("vision-flux: its body has no field promt");
});
