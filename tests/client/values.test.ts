// Values as people really supply them.
import { InoueClient, UsageError } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { describe, expect, test } from "vitest";
import { clientFor, connected, failure, localBackend, ok, post, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const construct = (options) =>
  new InoueClient({ baseUrl: "https://example.com", transport: nodeTransport(), ...options });

async function expectRefused(action, message) {
  const error = await failure((async () => action())());
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("hunter2");
}

describe.each(transports)("on the %s transport", (_, create) => {
  test.each([
    ["a trailing newline", (value) => `${value}\n`],
    ["a Windows line end and a byte-order mark", (value) => `\ufeff${value}\r\n`],
    ["spaces", (value) => `  ${value} `],
  ])("a token or secret with %s counts as the clean value", async (_, soil) => {
    const backend = await localBackend();
    const client = clientFor(backend.url, { transport: create() });
    const { id } = await client.internal.registerWorker({}, { adminToken: soil(backend.adminToken) });
    const token = await client.internal.workerToken(id, { bootstrapSecret: soil(backend.bootstrapSecret) });
    backend.requests.length = 0;

    await client.with({ accessToken: soil(token) }).jobs.list();
    await client.with({ tokenProvider: async () => soil(`bearer ${token}`) }).jobs.list();
    await client.jobs.list({}, { accessToken: soil(`Bearer ${token}`) });
    expect(backend.requests.map(({ headers }) => headers.authorization)).toEqual(
      Array(3).fill(`Bearer ${token}`),
    );
  });

  test("a response with a byte-order mark, no content type and unknown fields is read as usual", async () => {
    const server = await serve((_, response) =>
      response.end('\ufeff{"ok":true,"data":{"id":"1","new":2},"more":3}'),
    );
    expect(await clientFor(server.url, { transport: create() }).jobs.get("1")).toEqual({ id: "1", new: 2 });
  });

  test("an id is escaped, and never leads to another route", async () => {
    const server = await serve((_, response) => ok(response));
    const client = clientFor(`${server.url}/prefix/`, { transport: create() });
    for (const id of ["a/b", "a?b", "a#b", "../x", "%2e%2e", "a\\b", "é $&"]) await client.jobs.outputs(id);
    for (const id of ["..", ".", "", " ", undefined, null, {}, "\ud800"]) {
      await expectRefused(() => client.jobs.outputs(id), "job_id");
    }
    expect(server.requests.map(({ url }) => url)).toEqual(
      ["a%2Fb", "a%3Fb", "a%23b", "..%2Fx", "%252e%252e", "a%5Cb", "%C3%A9%20%24%26"].map(
        (id) => `/prefix/v1/jobs/${id}/outputs`,
      ),
    );
  });
});

test.each([
  [{ headers: { "X-Key": "hunter2\r\nx-evil: 1" } }, /header x-key holds a line break/],
  [{ traceId: "hunter2\nb" }, /traceId holds a line break/],
  [{ accessToken: "hunter2\nb" }, /accessToken holds a line break/],
  [{ accessToken: "Bearer " }, /accessToken is missing or empty/],
  [{ headers: { "bad name": "hunter2" } }, /valid header name/],
  [{ headers: new Headers({ a: "b" }) }, /plain object/],
  [{ timeoutMs: -1 }, /timeoutMs.*-1/],
  [{ signal: new AbortController() }, /signal/],
  [new AbortController().signal, /such as { signal }/],
])("the call options %o are refused before anything is sent", async (options, message) => {
  const { backend, client } = await connected();
  await expectRefused(() => client.schedule.create(post, options), message);
  expect(backend.requests).toEqual([]);
});

test.each([
  ["  https://example.com  ", "https://example.com"],
  ["HTTPS://Example.com", "https://example.com"],
  ["https://example.com///", "https://example.com"],
  ["http://example.com:8080/API/v2//\n", "http://example.com:8080/API/v2"],
])("the baseUrl %j counts as %s", (baseUrl, clean) => {
  expect(construct({ baseUrl }).baseUrl).toBe(clean);
});

test.each([
  [{ baseUrl: "example.com" }, /scheme/],
  [{ baseUrl: "localhost:8080" }, /scheme/],
  [{ baseUrl: "https://example.com?key=hunter2" }, /query/],
  [{ baseUrl: "https://me:hunter2@example.com" }, /password/],
  [{ baseUrl: "https://example.com:port" }, /not a valid URL/],
  [{ baseUrl: undefined }, /baseUrl is required/],
  [{ transport: nodeTransport }, /result of calling nodeTransport/],
  [{ timeout: 5 }, /no option timeout/],
  [{ retry: { retries: 5 } }, /no option retries/],
  [{ timeoutMs: Number.NaN }, /timeoutMs.*NaN/],
  [{ timeoutMs: "5000" }, /timeoutMs must be a number/],
  [{ maxResponseBytes: -1 }, /maxResponseBytes/],
  [{ retry: 3 }, /retry must be/],
  [{ retry: { attempts: 1.5 } }, /retry.attempts must be a whole number/],
  [{ retry: { baseDelayMs: -5 } }, /retry.baseDelayMs/],
  [{ retry: { attemptTimeoutMs: Number.NaN } }, /retry.attemptTimeoutMs/],
  [{ traceId: "fixed" }, /traceId must be a function/],
  [{ middleware: [undefined] }, /middleware/],
  [{ accessToken: "hunter2", tokenProvider: async () => "b" }, /not both/],
])("the client options %o are refused", (options, message) =>
  expectRefused(() => construct(options), message),
);

test.each([
  ["2027-03-01 09:30:00+01:00", "2027-03-01T09:30:00+01:00"],
  ["2027-03-01t09:30:00z", "2027-03-01T09:30:00Z"],
  [" 2028-02-29T09:30:00.123456-08:00\n", "2028-02-29T09:30:00.123456-08:00"],
])("the time %j is sent as %s, in a body and in a query", async (given, sent) => {
  const { backend, client } = await connected();
  await client.schedule.create({ ...post, scheduled_for: given });
  await client.schedule.list({ start: given });
  expect([backend.requests[0].body.scheduled_for, backend.requests[1].query.start]).toEqual([sent, sent]);
});

const cycle = {};
cycle.self = cycle;

test.each([
  [{ scheduled_for: "2027-03-01T09:30:00" }, /scheduled_for has no time zone/],
  [{ scheduled_for: "01/03/2027" }, /scheduled_for must be a Date or an RFC 3339/],
  [{ scheduled_for: 1_800_000_000 }, /scheduled_for must be a Date/],
  [{ scheduled_for: "2027-02-30T09:30:00Z" }, /scheduled_for is not a real date/],
  [{ scheduled_for: "2027-03-01T24:00:00Z" }, /scheduled_for must be a Date/],
  [{ scheduled_for: new Date("nonsense") }, /scheduled_for is an invalid Date/],
  [{ notes: { at: new Date("nonsense") } }, /body.notes.at is an invalid Date/],
  [{ asset_ids: ["a", Number.NaN] }, /body.asset_ids\[1] is NaN/],
  [{ asset_ids: [undefined] }, /body.asset_ids\[0] is undefined/],
  [{ notes: 1n }, /body.notes is a bigint/],
  [{ notes: cycle }, /body.notes.self is a circular/],
  [{ asset_ids: new Set(["a"]) }, /body.asset_ids is of type Set/],
])("the body fields %o are refused before anything is sent", async (fields, message) => {
  const { backend, client } = await connected();
  await expectRefused(() => client.schedule.create({ ...post, ...fields }), message);
  expect(backend.requests).toEqual([]);
});

test("null is sent, undefined is not, and an object may stand twice", async () => {
  const { backend, client } = await connected();
  const twice = { a: 1 };
  await client.schedule.update(backend.seed.scheduleEntry().id, {
    org_id: null,
    model_id: undefined,
    notes: [twice, twice],
  });
  expect(backend.requests[0].body).toEqual({ org_id: null, notes: [twice, twice] });
});

test("a query takes booleans, numbers and dates", async () => {
  const { backend, client } = await connected();
  await client.assets.list({ archived: false, page: 2, start: new Date(0), q: "a&b=c +", type: undefined });
  expect(backend.requests[0].query).toEqual({
    archived: "false",
    page: "2",
    start: "1970-01-01T00:00:00.000Z",
    q: "a&b=c +",
  });
  await expectRefused(() => client.assets.list({ page: Number.NaN }), /page in the query/);
});
