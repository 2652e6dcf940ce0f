// Storage hosts that answer oddly, and bodies that lie about their size. Every transfer gives the exact bytes or an error.
import { createHash } from "node:crypto";
import http from "node:http";
import { gzipSync } from "node:zlib";
import { InoueError } from "@inoue-ai/core";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { clientFor, ok, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const fileOf = (name, outputLength) => createHash("shake256", { outputLength }).update(name).digest();
/** Mostly the first of the choices. */
const oddly = (usual, ...odd) => fc.constantFrom(...odd.map(() => usual), usual, ...odd);

const answers = fc.record({
  redirect: oddly(undefined, 301, 302, 303, 307, 308),
  serves: oddly("the range", "the whole file", "from further back", "from further on", "a little"),
  status: oddly("right", 200, 200, 503),
  range: oddly("right", "none", "no size", "nonsense"),
  length: oddly("right", "chunked", "chunked", "until it closes"),
  isCompressed: oddly(false, false, false, true),
  isReplaced: oddly(false, false, false, true),
  cutAt: fc.option(fc.nat(99), { freq: 3, nil: undefined }),
});

const downloads = fc.record({
  size: fc.oneof(fc.nat(3), fc.nat(20_000), fc.nat(20_000)),
  validator: oddly("etag", "last-modified", "weak", "none"),
  answers: fc.array(answers, { minLength: 1, maxLength: 4 }),
  range: fc.option(fc.tuple(fc.nat(10_000), fc.nat(10_000)), { freq: 2, nil: undefined }),
});

function validators(kind, version) {
  const date = { "last-modified": new Date(version * 1000).toUTCString() };
  const tags = { etag: { etag: `"${version}"` }, "last-modified": date, weak: { etag: `W/"${version}"` } };
  return tags[kind] ?? {};
}

/** Sends the next of a case's answers, and after those a plain one. */
function answerOddly(drawn, request, response) {
  const odd = drawn.answers[drawn.served] ?? {
    serves: "the range",
    status: "right",
    range: "right",
    length: "right",
  };
  if (odd.redirect && !request.url.includes("moved")) {
    return response.writeHead(odd.redirect, { location: `${drawn.elsewhere}${request.url}?moved` }).end();
  }
  const isFirst = drawn.served++ === 0;
  if (odd.status === 503) return response.writeHead(503).end();
  const version = odd.isReplaced && drawn.hasServed ? 2 : 1;
  const plain = fileOf(String(version), drawn.size);
  const file = odd.isCompressed && !isFirst && drawn.hasServed ? gzipSync(plain) : plain;
  const headers = {
    ...validators(drawn.validator, version),
    ...(file !== plain && { "content-encoding": "gzip" }),
  };

  const [, first, last] = /bytes=(\d+)-(\d*)/.exec(request.headers.range) ?? [];
  if (first >= file.length) return response.writeHead(416).end();
  let [start, end, status] = [0, file.length, 200];
  if (first && odd.serves !== "the whole file") {
    // What no client could notice is left out: a first slice, or a misplaced one, that does not say where it is from.
    const isLabelled = odd.range === "right" || odd.range === "no size";
    const shift = isLabelled ? { "from further back": -700, "from further on": 700 }[odd.serves] : 0;
    start = Math.min(Math.max(0, Number(first) + (shift ?? 0)), file.length - 1);
    end = Math.max(
      start + 1,
      Math.min(last ? Number(last) + 1 : end, end, odd.serves === "a little" ? start + 1000 : end),
    );
    status = odd.status === 200 && (isLabelled || !drawn.range) ? 200 : 206;
    const whole = odd.range === "right" ? file.length : "*";
    if (odd.range !== "none")
      headers["content-range"] = isLabelled ? `bytes ${start}-${end - 1}/${whole}` : "bytes";
  }
  drawn.hasServed = true;
  const body = file.subarray(start, end);
  if (odd.length === "right") headers["content-length"] = body.length;
  response.useChunkedEncodingByDefault = odd.length !== "until it closes";
  response.writeHead(status, headers).flushHeaders();
  if (odd.cutAt === undefined) return response.end(body);
  response.write(body.subarray(0, Math.floor((body.length * odd.cutAt) / 100)));
  setTimeout(() => response.socket?.end(), 5);
}

describe.each(transports)("on the %s transport", (_, create) => {
  test("a download from any host gives the exact bytes, or an error", { timeout: 120_000 }, async () => {
    const cases = fc.sample(downloads, { seed: 19, numRuns: 400, unbiased: true });
    const answer = (request, response) =>
      answerOddly(cases[Number(/\d+/.exec(request.url))], request, response);
    const [storage, elsewhere] = [await serve(answer), await serve(answer)];
    const api = await serve(({ url }, response) =>
      ok(response, { url: `${storage.url}/${url.split("/")[3]}` }),
    );
    const client = clientFor(api.url, { transport: create() });

    async function outcomeOf(drawn, index) {
      Object.assign(drawn, { served: 0, elsewhere: elsewhere.url });
      const [start, length] = drawn.range ?? [];
      const headers = drawn.range && { range: `bytes=${start}-${start + length}` };
      try {
        const response = await client.assets.download(String(index), { headers });
        const got = Buffer.from(await response.arrayBuffer());
        const wanted = (file) => (response.status === 206 ? file.subarray(start, start + length + 1) : file);
        // With no validator, a cut before the first byte can lead to the newer file. That is whole too.
        const versions = drawn.validator === "none" ? ["1", "2"] : ["1"];
        return versions.some((version) => wanted(fileOf(version, drawn.size)).equals(got)) ? "exact" : drawn;
      } catch (error) {
        return error instanceof InoueError ? "error" : error;
      }
    }
    const outcomes = [];
    for (let at = 0; at < cases.length; at += 25) {
      outcomes.push(
        ...(await Promise.all(cases.slice(at, at + 25).map((drawn, index) => outcomeOf(drawn, at + index)))),
      );
    }
    expect(outcomes.filter((outcome) => typeof outcome !== "string")).toEqual([]);
    // Failing every time would pass too.
    const resumed = cases.filter(({ served }, index) => served > 1 && outcomes[index] === "exact");
    expect([resumed.length > 50, outcomes.includes("error")]).toEqual([true, true]);
  });

  test("an upload of any body stores the exact bytes, or is an error and stores nothing", async () => {
    // As nginx and S3 do, this host keeps as many bytes as it was told of, whatever follows them.
    const stored = new Map();
    const storage = http.createServer(async (request, response) => {
      const chunks = await request.toArray().catch(() => undefined);
      if (chunks) stored.set(request.url, Buffer.concat(chunks));
      response.end();
    });
    await new Promise((resolve) => storage.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void storage.close().closeAllConnections());
    let path;
    const api = await serve((_, response) =>
      ok(response, { method: "PUT", upload_url: `http://127.0.0.1:${storage.address().port}${path}` }),
    );
    const client = clientFor(api.url, { transport: create() });

    const uploads = fc.record({
      kind: fc.constantFrom("Blob", "File", "web stream", "iterable"),
      chunks: fc.array(fc.nat(70_000), { maxLength: 4 }),
      lie: fc.constantFrom("none", "none", "one less", "one more", "a chunk less", "empty"),
      hasProgress: fc.boolean(),
    });
    for (const [index, drawn] of fc.sample(uploads, { seed: 19, numRuns: 80, unbiased: true }).entries()) {
      const chunks = drawn.chunks.map((length, at) => fileOf(String(at), length));
      const bytes = Buffer.concat(chunks);
      const lies = {
        "one less": -1,
        "one more": 1,
        "a chunk less": -(chunks.at(-1)?.length ?? 0),
        empty: -bytes.length,
      };
      const size = Math.max(0, bytes.length + (lies[drawn.lie] ?? 0));
      const lying = (blob) => Object.defineProperty(blob, "size", { value: size });
      const data = {
        Blob: () => lying(new Blob(chunks)),
        File: () => lying(new File(chunks, "a.bin")),
        "web stream": () => new Blob(chunks).stream(),
        async *iterable() {
          yield* chunks;
        },
      }[drawn.kind]();
      path = `/${index}`;
      const params = { filename: "a.bin", content_type: "a/b", size_bytes: size };
      const options = { onProgress: drawn.hasProgress ? () => {} : undefined };
      const error = await client.assets.upload(data, params, options).then(
        () => undefined,
        ({ name }) => name,
      );
      expect([error, stored.get(path)?.equals(bytes)], JSON.stringify(drawn)).toEqual(
        size === bytes.length ? [undefined, true] : ["UsageError", undefined],
      );
    }
  });
});
