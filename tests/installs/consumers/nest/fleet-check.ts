import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { getInoueFleetToken, type InoueFleet } from "@inoue-ai/nest-module/fleet";
import { startBackend } from "@inoue-ai/testing";
import { NestFactory } from "@nestjs/core";
import { events, fleetApp, gate } from "./fleet-app.js";

async function until(holds: () => boolean): Promise<void> {
  for (let tries = 0; !holds(); tries++) {
    assert.ok(tries < 3000, `still waiting for ${holds}, after ${events}`);
    await sleep(10);
  }
}

/** Runs two processors beside slow hooks at every depth of the app, and shuts it down with a backlog. */
export async function checkFleet(): Promise<string> {
  const backend = await startBackend();
  try {
    const app = await NestFactory.create(fleetApp(backend), { logger: false, abortOnError: false });
    const pictures = app.get<InoueFleet>(getInoueFleetToken("pictures"));
    for (let count = 0; count < 8; count++) await pictures.enqueue(backend.seed.job().id);
    await app.listen(0, "127.0.0.1");
    const url = await app.getUrl();
    const health = async () => (await fetch(`${url}/health`, { headers: { connection: "close" } })).status;

    const video = backend.seed.job({ job_type: "kling_i2v" });
    await fetch(`${url}/videos/${video.id}`, { method: "POST", headers: { connection: "close" } });
    await until(
      () => video.status === "succeeded" && pictures.status.ready && gate.listenerCount("open") === 2,
    );
    assert.equal([...backend.state.assets.values()][0].storage_key, `${video.id}.mp4`);
    assert.equal(await health(), 200);

    const closing = app.close();
    await until(() => pictures.status.reason === "stopping");
    assert.equal(await health(), 503);
    gate.emit("open");
    await closing;
    const times = (count: number, event: string) => Array(count).fill(event);
    assert.deepEqual(events, [
      ...times(4, "booted"),
      ...times(2, "started"),
      ...times(2, "succeeded"),
      ...times(4, "destroyed"),
    ]);
    return "the fleet stopped first";
  } finally {
    await backend.close();
  }
}
