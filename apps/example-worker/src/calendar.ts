import type { InoueClient, ScheduleEntryCreateParams } from "@inoue-ai/core";

export type Post = Pick<ScheduleEntryCreateParams, "notes" | "asset_ids"> & { daysAhead: number };
export type SchedulePost = (post: Post) => Promise<void>;

/** Reads the catalog, and gives a function that schedules posts, on each active platform in turn. */
export async function openCalendar(client: InoueClient, modelId: string): Promise<SchedulePost> {
  const { platforms } = await client.schedule.catalog();
  const slots = (platforms ?? [])
    .filter((platform) => platform.is_active)
    .flatMap((platform) =>
      (platform.content_types ?? []).filter((type) => type.is_active).map((type) => ({ platform, type })),
    );
  let posts = 0;

  return async ({ daysAhead, ...fields }) => {
    const slot = slots[posts++ % slots.length];
    if (!slot) throw new Error("The schedule catalog has no active platform with an active content type");
    const time = new Date();
    time.setUTCDate(time.getUTCDate() + daysAhead);
    time.setUTCHours(9, 0, 0, 0);

    let traceId = "";
    const entry = await client.schedule.create(
      {
        model_id: modelId,
        platform_id: slot.platform.id,
        content_type_id: slot.type.id,
        scheduled_for: time,
        ...fields,
      },
      {
        onResponse(response) {
          traceId = response.traceId;
        },
      },
    );
    const what = `${slot.platform.label} ${slot.type.label}`.padEnd(15);
    console.log(`Scheduled ${entry.scheduled_for}  ${what} entry=${entry.id} trace=${traceId}`);
  };
}

/** Schedules the outputs of a job that has succeeded. */
export async function postResult(
  client: InoueClient,
  schedulePost: SchedulePost,
  jobId: string,
): Promise<void> {
  const asset_ids = (await client.jobs.outputs(jobId))?.map((asset) => asset.id);
  await schedulePost({ daysAhead: 8, notes: `Result of job ${jobId}`, asset_ids });
}
