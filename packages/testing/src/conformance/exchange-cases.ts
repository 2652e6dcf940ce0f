import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";
import type { Cases } from "./rig.ts";

const text = "naïve 日本語 🎬";

/** Requests and responses arrive as they were sent. */
export const exchangeCases: Cases = {
  async "sends each verb to the exact path and query"(rig) {
    const path = "/v1/a%2Fb/?q=a%20b%26c&page=2";
    const methods = ["GET", "POST", "PUT", "PATCH", "DELETE"];
    for (const method of methods) await rig.send({ method, path });
    assert.deepEqual(
      rig.arrivals.map(({ method, url }) => [method, url]),
      methods.map((method) => [method, path]),
    );
  },

  async "sends the headers, and a text body as UTF-8 with its length"(rig) {
    const headers = {
      authorization: "Bearer token",
      "content-type": "application/json",
      "x-trace-id": "trace",
    };
    await rig.send({ method: "POST", headers, body: text });
    const [arrival] = rig.arrivals;
    assert.deepEqual({ ...arrival?.headers, ...headers }, { ...arrival?.headers });
    assert.equal(arrival?.body.toString(), text);
    assert.equal(arrival?.headers["content-length"], String(Buffer.byteLength(text)));
  },

  async "sends the body of a DELETE"(rig) {
    await rig.send({ method: "DELETE", body: text });
    assert.equal(rig.arrivals[0]?.body.toString(), text);
  },

  async "sends bytes and Blobs unchanged, with a Content-Length"(rig) {
    const bytes = new Uint8Array(randomBytes(300_010)).subarray(5, -5);
    for (const body of [bytes, new Blob([bytes]), new Blob([])]) await rig.send({ method: "PUT", body });
    assert.deepEqual(
      rig.arrivals.map(({ headers }) => headers["content-length"]),
      ["300000", "300000", "0"],
    );
    assert.ok(rig.arrivals.slice(0, 2).every(({ body }) => body.equals(bytes)));
  },

  async "gives the status, and the headers as a record with lower-case names"(rig) {
    rig.respond = (response) =>
      response
        .writeHead(201, { "X-Once": "1", "X-Twice": ["a", "b"], "Set-Cookie": ["c=1", "d=2"] })
        .end(text);
    const { status, headers, body } = await rig.send();
    assert.deepEqual([status, headers["x-once"], headers["x-twice"], body], [201, "1", "a, b", text]);
    assert.ok(Object.values(headers).every((value) => typeof value === "string"));
  },

  async "gives an empty body for a 204"(rig) {
    rig.respond = (response) => response.writeHead(204, { "content-encoding": "gzip" }).end();
    assert.equal((await rig.send()).body, "");
  },

  async "decodes a character that is split across chunks"(rig) {
    const bytes = Buffer.from(text);
    rig.respond = async (response) => {
      response.write(bytes.subarray(0, -2));
      await sleep(20);
      response.end(bytes.subarray(-2));
    };
    assert.equal((await rig.send()).body, text);
  },

  async "unpacks gzip and brotli"(rig) {
    for (const [encoding, pack] of Object.entries({ gzip: gzipSync, br: brotliCompressSync })) {
      rig.respond = (response) =>
        response.writeHead(200, { "content-encoding": encoding }).end(pack(text.repeat(5000)));
      assert.equal((await rig.send()).body, text.repeat(5000));
    }
  },

  async "resolves at an error status, and does not retry it"(rig) {
    const statuses = [400, 401, 408, 429, 500, 503];
    for (const status of statuses) {
      rig.respond = (response) => response.writeHead(status, { "retry-after": "0" }).end("no");
      const response = await rig.send();
      assert.deepEqual([response.status, response.body], [status, "no"]);
    }
    assert.equal(rig.arrivals.length, statuses.length);
  },

  async "does not follow a redirect"(rig) {
    const statuses = [301, 302, 303, 307, 308];
    for (const status of statuses) {
      rig.respond = (response) => response.writeHead(status, { location: "/elsewhere" }).end();
      const response = await rig.send({ method: "POST", body: "{}" });
      assert.deepEqual([response.status, response.headers.location], [status, "/elsewhere"]);
    }
    assert.equal(rig.arrivals.length, statuses.length);
  },

  async "keeps concurrent requests apart"(rig) {
    rig.respond = (response, request) => setTimeout(() => response.end(request.url), rig.arrivals.length % 3);
    const paths = Array.from({ length: 8 }, (_, index) => `/${index}`);
    assert.deepEqual(await Promise.all(paths.map(async (path) => (await rig.send({ path })).body)), paths);
  },

  async "can be closed twice"(rig) {
    await rig.send();
    await assert.doesNotReject(async () => {
      await rig.transport.close?.();
      await rig.transport.close?.();
    });
  },
};
