import { InoueClient, type ScheduleEntry, startWorker, type Transport, verifyWebhook } from "@inoue-ai/core";

export async function use(transport: Transport, signal: AbortSignal): Promise<ScheduleEntry[]> {
  const client = new InoueClient({ baseUrl: "https://example.com", transport, logger: console });
  await startWorker(client, { id: "id", bootstrapSecret: "secret" });
  await client.assets.upload(new Blob([]), { filename: "a", content_type: "a/b" }, { signal });
  await verifyWebhook({ body: "", headers: new Headers(), secret: "secret" });
  // @ts-expect-error: this would compile if the declarations had decayed to `any`
  await client.schedule.create({});
  return (await client.schedule.list()).items;
}
