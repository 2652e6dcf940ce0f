import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../workspace.ts";
import { readContract } from "./contract.ts";
import { generatedFolder, renderFiles } from "./render.ts";

const json = (schema) => ({ content: { "application/json": { schema } } });
const answering = (data) => ({ 200: json({ type: "object", properties: { data } }) });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** Renders the contract with one more operation, as a newer public document would bring it. */
function renderWith(operation, { schemas, methods, verb = "post" } = {}) {
  const contract = readContract(join(root, "contract"));
  const [document] = contract.documents;
  const added = {
    operationId: "pin-album",
    tags: ["albums"],
    security: [{ bearer: [] }],
    responses: answering(ref("AlbumResponse")),
  };
  document.paths["/v1/albums/{album_id}/pin"] = { [verb]: { ...added, ...operation } };
  Object.assign(document.components.schemas, schemas);
  Object.assign(contract.additions.methods, methods);
  const files = renderFiles(contract, ["Transport"]);
  return (name) => files.get(`${generatedFolder}/${name}`);
}

test("the checked-in files are what the contract gives", () => {
  for (const [path, text] of renderFiles(readContract(join(root, "contract")))) {
    expect(readFileSync(join(root, path), "utf8"), `${path}: run pnpm generate`).toBe(text);
  }
});

test("a new operation gets a derived name, its summary, and its types", () => {
  const PinBody = {
    type: "object",
    required: ["until"],
    properties: {
      $schema: { type: "string" },
      until: { type: "string", format: "date-time" },
      side: { type: "string", enum: ["top", "bottom"], description: "Where it goes." },
      cover: { oneOf: [ref("AssetResponse"), { type: "null" }] },
    },
  };
  const file = renderWith(
    { summary: "Pin an album */", requestBody: json(ref("PinBody")) },
    { schemas: { PinBody } },
  );
  expect(file("resources/albums.ts")).toContain(`   * Pin an album *\\/
   *
   * \`POST /v1/albums/{album_id}/pin\`
   */
  pinAlbum(albumId: string, params: PinParams, options?: CallOptions): Promise<Album>;`);
  expect(file("routes.ts")).toContain('pinAlbum: "POST /{album_id}/pin body times=until"');
  expect(file("schemas.ts")).toMatch(
    /interface PinParams {\s+\/\*\*.*\s+until: Date \| string;\s+\/\*\*[^/]*Where it goes[^/]*\/\s+side\?: "top" \| "bottom" \| undefined;\s+cover\?: Asset \| null \| undefined;/,
  );
});

test("a new tag becomes a new resource", () => {
  expect(renderWith({ tags: ["Pin Boards"] })("resources.ts")).toContain(
    "readonly pinBoards: PinBoardsResource",
  );
});

test.each([
  ["a clash of methods", {}, { methods: { "pin-album": "albums.get" } }, "already the name of get-album"],
  ["a clash with a written method", {}, { methods: { "pin-album": "assets.upload" } }, "a written method"],
  ["a clash with the client", { tags: ["request"] }, {}, "cannot be a method's name"],
  [
    "a clash of types",
    { responses: answering(ref("Album")) },
    { schemas: { Album: { type: "object" } } },
    "both be the type Album",
  ],
  [
    "a clash with a written type",
    { responses: answering(ref("Transport")) },
    { schemas: { Transport: {} } },
    "the SDK's own type",
  ],
  [
    "a multipart body",
    { requestBody: { content: { "multipart/form-data": {} } } },
    {},
    "multipart/form-data is not supported",
  ],
  ["a cookie", { parameters: [{ in: "cookie", name: "c" }] }, {}, "is not supported"],
  ["an answer with no envelope", { responses: { 200: json({ type: "string" }) } }, {}, "not an envelope"],
  ["a missing schema", { responses: answering(ref("Nowhere")) }, {}, "Nowhere does not exist"],
  ["an unknown keyword", { responses: answering({ not: {} }) }, {}, '"not" is not supported'],
  ["an unknown security scheme", { security: [{ oauth: [] }] }, {}, "oauth is not supported"],
  ["an unknown verb", {}, { verb: "head" }, "HEAD is not supported"],
])("%s stops it, with the operation's id", (_, operation, options, message) => {
  expect(() => renderWith(operation, options)).toThrow(new RegExp(`pin-album: .*${message}`));
});
