import { setTimeout as sleep } from "node:timers/promises";
import {
  type InoueClient,
  isRetryable,
  type ScheduleEntry,
  type ScheduleEntryCreateParams,
  SdkError,
  TransportError,
} from "@inoue-ai/core";
import { shutdown } from "../main.js";

export type Post = Pick<ScheduleEntryCreateParams, "model_id" | "notes" | "asset_ids"> & {
  daysAhead: number;
};

/** It is also the time that an entry whose answer was lost gets to show in the list. */
const pauseMs = 2000;
/** Five minutes' worth, or during a stop what fits into its grace. */
const [mostTries, mostTriesWhileStopping] = [150, 5];

let postCount = 0;

/** Schedules a post, on each active platform in turn. */
export async function schedulePost(client: InoueClient, { daysAhead, ...fields }: Post): Promise<void> {
  const { platforms } = await throughOutage(() => client.schedule.catalog());
  const slots = (platforms ?? [])
    .filter((platform) => platform.is_active)
    .flatMap((platform) =>
      (platform.content_types ?? []).filter((type) => type.is_active).map((type) => ({ platform, type })),
    );
  const slot = slots[postCount++ % slots.length];
  if (!slot) throw new Error("The schedule catalog has no active platform with an active content type");
  const time = new Date();
  time.setUTCDate(time.getUTCDate() + daysAhead);
  time.setUTCHours(9, 0, 0, 0);

  const params = {
    platform_id: slot.platform.id,
    content_type_id: slot.type.id,
    scheduled_for: time,
    ...fields,
  };
  const { entry, traceId } = await createOnce(client, params);
  const what = `${slot.platform.label} ${slot.type.label}`.padEnd(15);
  console.log(`Scheduled ${entry.scheduled_for}  ${what} entry=${entry.id} trace=${traceId}`);
}

/** Schedules the outputs of a job that has succeeded. */
export async function postResult(client: InoueClient, model_id: string, jobId: string): Promise<void> {
  const asset_ids = (await throughOutage(() => client.jobs.outputs(jobId)))?.map((asset) => asset.id);
  await schedulePost(client, { model_id, daysAhead: 8, notes: `Result of job ${jobId}`, asset_ids });
}

/** A request that failed may have arrived, so each later try looks for the entry first. `scheduleOnce` needs a user's login. */
function createOnce(
  client: InoueClient,
  params: ScheduleEntryCreateParams & { scheduled_for: Date },
): Promise<{ entry: ScheduleEntry; traceId: string }> {
  const { model_id, notes, scheduled_for } = params;
  let wasSent = false;
  let traceId = "";
  const onResponse = (response: { traceId: string }): void => {
    traceId = response.traceId;
  };
  return throughOutage(async () => {
    for await (const entry of wasSent
      ? client.schedule.list({ model_id, page_size: 100 }, { onResponse })
      : []) {
      const isSame = entry.notes === notes && Date.parse(entry.scheduled_for) === scheduled_for.getTime();
      if (isSame) return { entry, traceId };
    }
    wasSent = true;
    return { entry: await client.schedule.create(params, { onResponse }), traceId };
  });
}

async function throughOutage<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await work();
    } catch (error) {
      const isLost = (error instanceof SdkError || error instanceof TransportError) && error.mayHaveSucceeded;
      if (!(isLost || isRetryable(error))) throw error;
      if (tries >= (shutdown.signal.aborted ? mostTriesWhileStopping : mostTries)) throw error;
      await sleep(pauseMs);
    }
  }
}
