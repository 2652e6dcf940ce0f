import type {
  AssetsResource,
  DownloadsResource,
  JobsResource,
  JobsWithWait,
  Resources,
  WorkflowsResource,
} from "@inoue-ai/core";
import { expect, test } from "vitest";
import { connect, unused } from "./setup.js";

const jobs: JobsResource = {
  cancel: unused,
  get: unused,
  history: unused,
  list: unused,
  outputs: unused,
  outputThumbnails: unused,
  pipeline: unused,
  retry: unused,
  saveOutputAsset: unused,
};

const workflows: WorkflowsResource = {
  batchRun: unused,
  cancelRun: unused,
  create: unused,
  delete: unused,
  duplicate: unused,
  get: unused,
  getBatchRun: unused,
  getRun: unused,
  list: unused,
  listBatchRuns: unused,
  listRuns: unused,
  retryRun: unused,
  run: unused,
  toolDefinitions: unused,
  update: unused,
  updateStepInputs: unused,
};

const downloads: DownloadsResource = {
  batchCreate: unused,
  cancel: unused,
  create: unused,
  delete: unused,
  get: unused,
  list: unused,
  retry: unused,
  outputs: async () => ({ items: [] }),
};

const assets: AssetsResource = {
  archive: unused,
  bulkUpdate: unused,
  create: unused,
  delete: unused,
  download: unused,
  get: unused,
  getUrl: unused,
  link: unused,
  list: unused,
  modelAssets: unused,
  permadelete: unused,
  retryUpload: unused,
  unlink: unused,
  update: unused,
  uploadUrl: unused,
  upload: async () => ({
    asset_id: "asset-1",
    bucket: "files",
    expires_at: "2026-01-01T00:00:00Z",
    expires_in: 60,
    method: "PUT",
    storage_key: "a.png",
    upload_url: "https://storage.test/a.png",
  }),
};

test("code that asks for some resources takes their fakes, and the client", async () => {
  const { backend, client } = await connect();
  const job = backend.seed.job({ status: "succeeded", finished_at: new Date().toISOString() });
  const withWait: JobsWithWait = { ...jobs, wait: async () => ({ ...job, outputs: [] }) };
  async function publish(api: Pick<Resources, "jobs" | "assets">) {
    const { status } = await api.jobs.wait(job.id);
    const upload = await api.assets.upload(new Uint8Array(3), {
      filename: "a.png",
      content_type: "image/png",
    });
    return [status, upload.method];
  }

  expect(await publish({ jobs: withWait, assets })).toEqual(await publish(client));
});

test("code that asks for all resources takes a mix of real ones and fakes, and the client", async () => {
  const { backend, client } = await connect();
  const { id } = backend.seed.download();
  const mixed: Resources = {
    adminDownloads: client.adminDownloads,
    albums: client.albums,
    analytics: client.analytics,
    apps: client.apps,
    assets: client.assets,
    audit: client.audit,
    auth: client.auth,
    billing: client.billing,
    calendarFeeds: client.calendarFeeds,
    captionTemplates: client.captionTemplates,
    civitai: client.civitai,
    collections: client.collections,
    credits: client.credits,
    discordWebhooks: client.discordWebhooks,
    elevenlabs: client.elevenlabs,
    huggingface: client.huggingface,
    integrations: client.integrations,
    internal: client.internal,
    jobs: client.jobs,
    legal: client.legal,
    models: client.models,
    notifications: client.notifications,
    orgs: client.orgs,
    pooling: client.pooling,
    posts: client.posts,
    prompts: client.prompts,
    pushSubscriptions: client.pushSubscriptions,
    referrals: client.referrals,
    schedule: client.schedule,
    system: client.system,
    threads: client.threads,
    tiktok: client.tiktok,
    userCaptionTemplates: client.userCaptionTemplates,
    vision: client.vision,
    downloads,
    workflows,
  };
  const countOutputs = async (api: Resources) => (await api.downloads.outputs(id)).items?.length ?? 0;

  expect([await countOutputs(mixed), await countOutputs(client)]).toEqual([0, 0]);
});

test("a spread resource keeps its methods", async () => {
  const { backend, client } = await connect();
  const job = backend.seed.job();
  const download = backend.seed.download();
  const guardedJobs: JobsWithWait = { ...client.jobs, cancel: unused };
  const guardedDownloads: DownloadsResource = { ...client.downloads, delete: unused };
  const { get } = client.jobs;

  expect(await guardedJobs.get(job.id)).toEqual(await get(job.id));
  expect(await guardedDownloads.get(download.id)).toMatchObject({ id: download.id });
});
