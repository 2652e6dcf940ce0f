import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { connected, failure } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const input = { job_type: "flux2_pro_t2i", prompt: "a lighthouse" };
const warning = "may have succeeded";

describe.each(transports)("on the %s transport, the error of a paid write", (_, create) => {
  async function errorAfter(fault, call = (client) => client.vision.flux(input, { timeoutMs: 1000 })) {
    const { backend, client } = await connected({ transport: create() });
    backend.inject({ ...fault, times: Infinity });
    return failure(call(client));
  }

  test.each([
    { drop: true, stage: "after" },
    { cutBody: true },
    { status: 500, stage: "after" },
    { delayMs: 60_000, stage: "after" },
    { status: 504, body: "<html>Gateway Time-out</html>", stage: "after" },
  ])("says in its message that it may have succeeded, after %j", async (fault) => {
    const { message, stack } = await errorAfter(fault);
    expect([message, stack].map((text) => text.split(warning).length - 1)).toEqual([1, 1]);
  });

  test("does not warn after a refusal, and neither does a read's", async () => {
    const errors = [
      await errorAfter({ status: 402 }),
      await errorAfter({ drop: true }, (client) => client.jobs.list()),
    ];
    expect(errors.map((error) => inspect(error).includes(warning))).toEqual([false, false]);
  });
});
