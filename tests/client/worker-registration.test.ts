import { randomUUID } from "node:crypto";
import { SdkError } from "@inoue-ai/core";
import { createCertificate } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { clientFor, connected, failure, localBackend, post, requestsTo } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

describe.each(transports)("on the %s transport", (_, create) => {
  test.each(["http", "https"])(
    "a worker registers, mints a token, reports and schedules, over %s",
    async (protocol) => {
      const tls = protocol === "https" ? await createCertificate() : undefined;
      const backend = await localBackend({ tls });
      const { adminToken, bootstrapSecret } = backend;
      const client = clientFor(backend.url, {
        transport: create({ tls: tls && { ca: tls.cert } }),
        accessToken: "stale",
      });
      const id = randomUUID();

      expect(await client.internal.registerWorker({ id, name: "w" }, { adminToken })).toMatchObject({
        id,
        name: "w",
      });
      expect(await client.internal.registerWorker({ id, name: "w" }, { adminToken })).toBeUndefined();
      const token = await client.internal.workerToken(id, { bootstrapSecret });
      client.setAccessToken(token);
      await client.internal.setWorkerStatus("disabled");
      const entry = await client.schedule.create({ ...post, scheduled_for: new Date(0), notes: undefined });

      expect(backend.state.workers.get(id).status).toBe("disabled");
      expect([...backend.state.schedule.values()]).toEqual([entry]);
      expect(backend.requests.map(({ path, headers }) => [path, headers.authorization])).toEqual([
        ["/internal/workers/register", undefined],
        ["/internal/workers/register", undefined],
        ["/internal/workers/token", undefined],
        ["/internal/workers/me/status", `Bearer ${token}`],
        ["/v1/schedule/", `Bearer ${token}`],
      ]);
      expect(backend.requests.at(-1).body).toEqual({ ...post, scheduled_for: "1970-01-01T00:00:00.000Z" });
      expect(new Set(backend.requests.map(({ traceId }) => traceId)).size).toBe(5);
    },
  );

  test("an enveloped error has the Backend's code, message, status and details, and the call's trace id", async () => {
    const { backend, client } = await connected({ transport: create() });
    const error = await failure(client.schedule.create({ ...post, model_id: undefined }));
    expect(error).toBeInstanceOf(SdkError);
    expect(error).toMatchObject({
      code: "validation_error",
      message: "body must have required property 'model_id'",
      status: 422,
      details: { errors: [{ location: "body" }] },
      traceId: requestsTo(backend, "schedule.create")[0].traceId,
      requestId: expect.any(String),
      mayHaveSucceeded: false,
    });
  });

  test("an error that is not JSON is an unknown_error with the raw body", async () => {
    const { backend, client } = await connected({ transport: create(), retry: false });
    backend.inject({ status: 502, body: "<html>Bad Gateway</html>" });
    expect(await failure(client.jobs.list())).toMatchObject({
      code: "unknown_error",
      message: "<html>Bad Gateway</html>",
      status: 502,
    });
  });

  test("a wrong secret is an error, unlike a second registration", async () => {
    const { client } = await connected({ transport: create() });
    const error = await failure(
      client.internal.registerWorker({ id: randomUUID() }, { adminToken: "wrong" }),
    );
    expect(error).toMatchObject({ status: 401, code: "unauthorized" });
  });
});
