import type { OperationData, Stub } from "@inoue-ai/testing";
import { expect, test } from "vitest";
import { connect, picture } from "./setup.js";

test("a job is paid for from a balance that the test sets, and a cancel refunds it", async () => {
  const { backend, client } = await connect({ strict: true, credits: 100 });
  const { user } = await client.auth.me();
  const balance = async () => Number((await client.credits.wallet()).balance_credits);

  expect(await balance()).toBe(100);
  backend.balances.set(user.id, 20);
  const { id, cost_credits } = await client.vision.flux(picture("a lighthouse"));
  expect([Number(cost_credits), await balance()]).toEqual([5, 15]);
  await client.jobs.cancel({ job_id: id });
  expect(await balance()).toBe(20);
});

test("a record is kept for its owner, and bad input is refused", async () => {
  const { backend, client } = await connect();
  const { id } = await client.albums.create({ title: "Summer" });
  const stranger = client.with({ accessToken: await backend.createToken() });

  expect(await client.albums.get(id)).toMatchObject({ title: "Summer" });
  await expect(stranger.albums.get(id)).rejects.toMatchObject({ status: 404 });
  await expect(client.vision.flux({ ...picture("a"), job_type: "nothing" })).rejects.toMatchObject({
    status: 422,
  });
});

test("a stub answers with data or a refusal, until it is removed", async () => {
  const { backend, client } = await connect();
  const muted: OperationData<"notifications.listMutedModels"> = { model_ids: [] };
  const frozen: Stub<"credits.wallet"> = ({ refuse }) => refuse(403, { code: "frozen" });
  backend.stub("notifications.listMutedModels", muted);
  const remove = backend.stub("credits.wallet", frozen);

  expect(await client.notifications.listMutedModels()).toEqual(muted);
  await expect(client.credits.wallet()).rejects.toMatchObject({ status: 403, code: "frozen" });
  remove();
  expect(Number((await client.credits.wallet()).balance_credits)).toBe(1_000_000);
});
