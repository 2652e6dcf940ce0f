// Driven by the contract's files alone: it shares no code with the generator or the local Backend.
import { readFileSync } from "node:fs";
import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { startBackend } from "@inoue-ai/testing";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { callOnRecords } from "../backend/strict-calls.ts";
import { strictBackend } from "../backend/strict-setup.ts";

const read = (name) => JSON.parse(readFileSync(new URL(`../../contract/${name}`, import.meta.url), "utf8"));
const sdk = read("sdk.json");
const documents = Object.fromEntries(
  ["public.openapi.json", "worker.openapi.json", "unlisted.openapi.json"].map((name) => [name, read(name)]),
);

const nameOf = (operation) => sdk.methods[operation.operationId] ?? operation["x-method"];
const operations = Object.entries(documents).flatMap(([file, { paths }]) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([, operation]) => nameOf(operation))
      .map(([verb, operation]) => ({
        ...operation,
        name: nameOf(operation),
        file,
        path,
        verb,
      })),
  ),
);

let serial = 0;
const uuid = () => `00000000-0000-4000-8000-${String(++serial).padStart(12, "0")}`;

/** A value for the schema, with every field set, and no two strings alike. */
function example(schema, file, name) {
  if (schema.$ref) {
    const [other, pointer] = schema.$ref.split("#");
    return example(
      documents[other || file].components.schemas[pointer.split("/").pop()],
      other || file,
      name,
    );
  }
  if (schema.format === "date-time" || /^(start|end|publish_at)$/.test(name)) return "2027-03-01T09:30:00Z";
  if (sdk.queryTypes.number.includes(name)) return 2;
  const fields = Object.entries(schema.properties ?? {});
  return {
    object: () => Object.fromEntries(fields.map(([field, inner]) => [field, example(inner, file, field)])),
    array: () => [example(schema.items, file, name)],
    string: () => (sdk.queryTypes.boolean.includes(name) ? true : uuid()),
    integer: () => 1,
    number: () => 1.5,
    boolean: () => true,
    any: uuid,
  }[[schema.type ?? "any"].flat()[0]]();
}

/** The arguments of a call, and the request that the contract expects of it. */
function plan(operation) {
  const { name, file, path, parameters = [], requestBody } = operation;
  const ids = [];
  const filledPath = path.replace(/{\w+}/g, () => ids[ids.push(uuid()) - 1]);
  const query = Object.fromEntries(
    parameters.filter((p) => p.in === "query").map((p) => [p.name, example(p.schema, file, p.name)]),
  );
  const body = requestBody && example(requestBody.content["application/json"].schema, file);
  if (name === "internal.setWorkerStatus") body.status = "active";
  const written = { "internal.workerToken": body?.worker_id, "internal.setWorkerStatus": body?.status }[name];
  const params = written ?? body ?? (Object.keys(query).length > 0 ? query : undefined);
  return { args: params ? [...ids, params] : ids, path: filledPath, query, body };
}

const backend = await startBackend();
const accessToken = await backend.createToken("worker");
const { adminToken, bootstrapSecret } = backend;
const base = new InoueClient({ baseUrl: backend.url, transport: nodeTransport(), retry: false });
afterAll(() => base.close().then(backend.close));

function call(name, args, options) {
  const [resource, method] = name.split(".");
  return base.with({ accessToken })[resource][method](...args, { adminToken, bootstrapSecret, ...options });
}

test("every operation of sdk.json is covered", () => {
  const listed = operations.filter(({ file }) => file !== "unlisted.openapi.json");
  expect(listed.map(({ name }) => name).sort()).toEqual(Object.values(sdk.methods).sort());
  expect(listed.length).toBeGreaterThanOrEqual(346);
});

test("the unlisted operations are covered too", () => {
  expect(new Set(operations.map(({ name }) => name)).size).toBeGreaterThanOrEqual(371);
});

test.each(operations)("$name sends $verb $path as the contract says", async (operation) => {
  const { args, path, query, body } = plan(operation);
  backend.requests.length = 0;
  // A route that keeps state does not know these made-up ids and passwords. A 400 or a 422 is a fault of ours.
  await call(operation.name, args).catch((error) =>
    expect(error.message).toMatch(/not found$|^invalid (cred|refresh)/),
  );

  const scheme = Object.keys(operation.security?.[0] ?? {})[0];
  const [request, ...others] = backend.requests;
  expect(others).toEqual([]);
  expect(request).toMatchObject({ operation: operation.name, method: operation.verb.toUpperCase(), path });
  expect(request.query).toEqual(
    Object.fromEntries(Object.entries(query).map(([key, value]) => [key, String(value)])),
  );
  expect(request.body).toEqual(body);
  expect([
    request.headers.authorization,
    request.headers["x-admin-token"],
    request.headers["x-worker-bootstrap"],
  ]).toEqual([
    scheme === "bearer" ? `Bearer ${accessToken}` : undefined,
    scheme === "adminToken" ? adminToken : undefined,
    scheme === "bootstrapSecret" ? bootstrapSecret : undefined,
  ]);
});

const vocabulary = read("vocabulary.json");
const shortCalls = operations.filter(({ name }) => name.startsWith("vision."));

test.each(shortCalls)(
  "a short $name call fits the published schema, for each job type",
  async (operation) => {
    const ajv = addFormats(new Ajv2020({ strict: false, validateSchema: false }));
    ajv.addSchema(documents["public.openapi.json"], "public");
    const { $ref } = operation.requestBody.content["application/json"].schema;
    const validate = ajv.getSchema(`public${$ref}`);
    const field = `${$ref.split("/").pop()}.job_type`;
    const { values } = Object.values(vocabulary.strings).find(({ fields }) => fields.includes(field));
    const { needed } = sdk.shortCalls[operation.operationId];
    expect(needed.length).toBeLessThanOrEqual(2);

    for (const job_type of values) {
      const params = { ...Object.fromEntries(needed.map((name) => [name, uuid()])), job_type };
      await expect(call(operation.name, [params])).resolves.toMatchObject({ job_type });
      const { body } = backend.requests.at(-1);
      validate(body);
      expect(validate.errors).toBeNull();
      expect(body).toMatchObject(params);
    }
  },
);

test("after a 503, only GET, PUT, DELETE and the repeatable operations are sent again", async () => {
  const remove = backend.inject({ status: 503, times: Infinity });
  const repeated = [];
  for (const operation of operations) {
    backend.requests.length = 0;
    await call(operation.name, plan(operation).args, { retry: { attempts: 2, baseDelayMs: 0 } }).catch(
      () => {},
    );
    if (backend.requests.length > 1) repeated.push(operation.name);
  }
  remove();
  const allowed = operations.filter(
    (o) => /get|put|delete/.test(o.verb) || sdk.repeatable.includes(o.operationId),
  );
  expect(repeated).toEqual(allowed.map(({ name }) => name));
});

/** Gives a check that an answer fits its operation's schema, with the ids that sdk.json knows to be nullable. */
function answerCheck() {
  const ajv = addFormats(new Ajv2020({ strict: false, validateSchema: false }));
  const amended = structuredClone(documents);
  for (const [name, fields] of Object.entries(sdk.nullable)) {
    for (const field of fields) {
      amended["public.openapi.json"].components.schemas[name].properties[field].type = ["string", "null"];
    }
  }
  for (const [file, document] of Object.entries(amended)) ajv.addSchema(document, file);

  return (operation, answer) => {
    const pointer = [
      "paths",
      operation.path,
      operation.verb,
      "responses",
      answer.status,
      "content",
      "application/json",
      "schema",
    ];
    const validate = ajv.getSchema(
      `${operation.file}#/${pointer.map((part) => encodeURIComponent(String(part).replaceAll("/", "~1"))).join("/")}`,
    );
    validate(JSON.parse(answer.body));
    expect(validate.errors, operation.name).toBeNull();
  };
}

/** Calls a method with `client`, and gives the answer as it came. */
async function answerTo(client, name, args) {
  let answer;
  const keep = async (request, next) => {
    answer = await next(request);
    return answer;
  };
  const [resource, method] = name.split(".");
  await client
    .with({ middleware: [keep] })
    [resource][method](...args, { adminToken, bootstrapSecret })
    .catch(() => {});
  return answer;
}

test("each success of the local Backend fits the contract's response schema", async () => {
  const expectToFit = answerCheck();
  let checked = 0;
  for (const operation of operations) {
    const { args, path, body } = plan(operation);
    // Give the routes that keep state something to find.
    const id =
      args.find((argument) => typeof argument === "string") ??
      body?.job_id ??
      body?.download_id ??
      body?.asset_id ??
      body?.schedule_id;
    const isHeld = /heartbeat|progress|complete|fail/.test(path);
    const holder = isHeld
      ? { status: "running", claimed_by_worker_id: [...backend.state.workers.keys()][0] }
      : {};
    for (const kind of ["job", "download", "transcription"]) backend.seed[kind]({ id, ...holder });
    for (const kind of ["asset", "scheduleEntry", "worker"]) backend.seed[kind]({ id });
    if (operation.name === "downloads.retry") backend.seed.download({ id, status: "failed" });
    if (/output/i.test(operation.name))
      backend.state.outputs.set(id, [backend.seed.asset({ id: args[1] }).id]);

    const answer = await answerTo(base.with({ accessToken }), operation.name, args);
    if (answer.status >= 400) continue;
    expectToFit(operation, answer);
    checked++;
  }
  // The rest need a user's account, or a failed job.
  expect(operations.length - checked).toBe(4);
});

test("each route of a strict Backend is a 501, or fits the contract without sample data", {
  timeout: 120_000,
}, async () => {
  const expectToFit = answerCheck();
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const strict = await strictBackend({ autoRun: true });
  const stateful = [];
  // The routes for workers and for logging in are the same code in both modes.
  for (const operation of operations.filter(({ file }) => file !== "worker.openapi.json")) {
    const { name } = operation;
    if ((await answerTo(strict.client, name, plan(operation).args)).status === 501) continue;
    const { client, args } = await callOnRecords(strict, operation, plan(operation).body);
    const answer = await answerTo(client, name, args);
    expect(answer.status, `${name}: ${answer.body}`).toBeLessThan(300);
    expectToFit(operation, answer);
    expect(answer.body, name).not.toMatch(
      /"sample |00000000-0000-4000-8000-000000000000|2027-01-01|"items":null/,
    );
    stateful.push(name);
  }
  expect(stateful.length).toBeGreaterThanOrEqual(127);
});
