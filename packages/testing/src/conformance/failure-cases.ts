import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { assertFails, type Cases, type Rig, until } from "./rig.ts";

/** Cancels once the server has the request, and checks that the server sees its socket close. */
async function assertCancels(rig: Rig, start: (write: (text: string) => void) => void): Promise<void> {
  let isClosed = false;
  rig.respond = (response) => {
    response.on("close", () => {
      isClosed = true;
    });
    start((text) => response.write(text));
  };
  const rejection = assert.rejects(rig.send());
  await until(() => rig.arrivals.length === 1, "the request arrives");
  await sleep(30);
  rig.cancel();
  await rejection;
  await until(() => isClosed, "the server sees the socket close");
}

/** Failures are told apart, and limits hold. */
export const failureCases: Cases = {
  async "reports a closed port as connection_failed"(rig) {
    await rig.server.close();
    await assertFails(rig.send({ method: "POST", body: "{}" }), "connection_failed");
  },

  async "reports a dropped connection as connection_lost, and does not send again"(rig) {
    await rig.send();
    // On a connection that has been used before, some HTTP libraries try again by themselves.
    rig.respond = (response) => response.destroy();
    await assertFails(rig.send({ method: "POST", body: "{}" }), "connection_lost");
    assert.equal(rig.arrivals.length, 2);
  },

  async "reports a body that is cut short as connection_lost"(rig) {
    for (const headers of [{ "content-length": "100" }, {}]) {
      rig.respond = (response) => response.writeHead(200, headers).write("half", () => response.destroy());
      await assertFails(rig.send(), "connection_lost");
    }
  },

  async "reports a body that does not unpack as invalid_response"(rig) {
    rig.respond = (response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end("this is not gzip");
    await assertFails(rig.send(), "invalid_response");
  },

  "closes the socket when cancelled before the headers": (rig) => assertCancels(rig, () => {}),

  "closes the socket when cancelled in mid-body": (rig) => assertCancels(rig, (write) => write("half")),

  async "sends nothing when it is cancelled from the start"(rig) {
    rig.cancel();
    await assert.rejects(rig.send({ method: "POST", body: "{}" }));
    await sleep(50);
    assert.equal(rig.arrivals.length, 0);
  },

  async "allows a body of exactly maxResponseBytes, and not a byte more"(rig) {
    rig.respond = (response) => response.end("é".repeat(500));
    assert.equal((await rig.send({ maxResponseBytes: 1000 })).body.length, 500);
    await assertFails(rig.send({ maxResponseBytes: 999 }), "response_too_large");
  },

  async "counts bytes after unpacking, and hangs up without waiting for the end"(rig) {
    let isClosed = false;
    rig.respond = (response) => {
      response.on("close", () => {
        isClosed = true;
      });
      response.writeHead(200, { "content-encoding": "gzip" }).write(gzipSync(Buffer.alloc(2 ** 23)));
    };
    await assertFails(rig.send({ maxResponseBytes: 100_000 }), "response_too_large");
    await until(() => isClosed, "the server sees the socket close");
  },
};
