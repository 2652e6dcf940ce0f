import { generate } from "@inoue-ai/core";
import { expect, test } from "vitest";
import { clientFor } from "../support/setup.ts";
import { account } from "./setup.ts";

/** Orders through a new client whose answer is lost, and whose jobs the Backend shows with `reshape`. */
async function loseOrder({ backend, tokens, succeed, jobs }, reshape) {
  const reshaping = async (request, next, { operation }) => {
    if (!operation.startsWith("vision.")) return next(request);
    return next(request).finally(() => {
      const job = succeed(jobs().at(-1));
      job.input_json = reshape(job.input_json);
    });
  };
  const client = clientFor(backend.url, { accessToken: tokens.access_token, middleware: [reshaping] });
  backend.inject({ operation: "vision.flux", stage: "after", drop: true });
  return generate(client, { job_type: "flux2_pro_t2i", prompt: "a fox" }, { settleMs: 0 }).then(
    () => "adopted",
    (error) => error.code,
  );
}

test.for([
  [
    "beside a rewritten one",
    (input) => ({ prompt: "a better prompt", original: { prompt: input.prompt } }),
    true,
  ],
  ["nowhere", (input) => ({ ...input, prompt: "a better prompt" }), false],
  ["beside an option that was not sent", (input) => ({ ...input, aspect_ratio: "4:3" }), false],
])("if a job shows its prompt %s, echo says what becomes of a lost order", async ([, reshape, isFound]) => {
  const world = await account();
  expect(await loseOrder(world, reshape)).toBe(isFound ? "adopted" : "order_in_doubt");
  world.editJobs((job) => Object.assign(job, { input_json: reshape(job.input_json) }));
  const { of } = await world.run({ spend: true, yes: true });
  expect(of("echo").result).toBe(isFound ? "holds" : "differs");
});
