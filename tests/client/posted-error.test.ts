import { once } from "node:events";
import { MessageChannel } from "node:worker_threads";
import { expect, test } from "vitest";
import { connected, failure, post } from "../support/setup.ts";

async function posted(value) {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(value);
  const [received] = await once(port2, "message");
  port1.close();
  return received;
}

test.each([
  ["TransportError", { drop: true, stage: "after" }, "connection_lost"],
  ["SdkError", { status: 500 }, "internal_error"],
])("a %s keeps its fields through postMessage only as toJSON()", async (name, fault, code) => {
  const { backend, client } = await connected();
  backend.inject(fault);
  const error = await failure(client.schedule.create(post, { traceId: "order-1" }));
  const { message } = error;

  expect(await posted(error.toJSON())).toMatchObject({
    name,
    code,
    message,
    mayHaveSucceeded: true,
    traceId: "order-1",
  });
  const bare = await posted(error);
  expect([bare.message, bare.code, bare.mayHaveSucceeded]).toEqual([message, undefined, undefined]);
});
