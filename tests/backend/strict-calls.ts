import { vi } from "vitest";
import { post } from "../support/setup.ts";
import { idOf, newCharacter, newPromptRun, newWorkflow, orgOf, picture } from "./strict-setup.ts";

/** One record of each kind, by the names of the fields that take its id. The runner's clock must be a fake one. */
async function furnish(client, colleague) {
  const promptRun = await newPromptRun(client);
  const { model_id, prompt_version_id } = promptRun;
  const { job, prompt_run, pipeline_run } = await client.prompts.run(promptRun);
  const { id: workflow_id } = await client.workflows.create(newWorkflow());
  const { id: album_id } = await client.albums.create({ title: "Album" });
  const { id: collection_id } = await client.collections.create({ title: "Collection" });
  const { id: download_id } = await client.downloads.create({ url: "https://www.tiktok.com/1" });
  vi.advanceTimersByTime(500);
  const batch = await client.workflows.batchRun(workflow_id, { input_matrix: [[], []] });
  await client.workflows.cancelRun(batch.runs[1].id);
  const { id: org_id } = await orgOf(client, colleague);
  const { id: asset_id } = (await client.jobs.outputs(job.id))[0];
  const { template_id } = await client.prompts.getRun(prompt_run.id);

  const ids = {
    ...promptRun,
    album_id,
    album_ids: [album_id],
    asset_id,
    asset_ids: [asset_id],
    batch_id: batch.id,
    collection_id,
    creation_id: (await client.models.createCharacterCreation(newCharacter())).creation.id,
    download_id,
    job_id: job.id,
    job_ids: [job.id],
    lora_upload_asset_id: asset_id,
    org_id,
    owner_org_id: org_id,
    owner_user_id: await idOf(client),
    pipeline_id: pipeline_run.id,
    reference_asset_id: asset_id,
    reference_asset_ids: [asset_id],
    reference_video_asset_id: asset_id,
    run_id: batch.runs[0].id,
    schedule_id: (await client.schedule.create({ ...post, model_id })).id,
    template_id,
    url: "https://app.example/",
    user_id: await idOf(colleague),
    version_id: prompt_version_id,
    webhook_id: (await client.integrations.createWebhook({ name: "Hook", url: "https://app.example/" })).id,
    workflow_id,
  };
  const note = { item_type: "note" };
  const special = {
    albums: { item_id: (await client.albums.addItem({ album_id, ...note })).id },
    collections: { item_id: (await client.collections.addItem({ collection_id, ...note })).id },
    prompts: { run_id: prompt_run.id },
    "workflows.retryRun": { run_id: batch.runs[1].id },
  };
  return { ids, special };
}

const jobTypes = {
  "vision.flux": picture.job_type,
  "vision.grok": "grok_imagine_text_to_image",
  "vision.kling": "kling_2_6_t2v",
  "vision.nanoBanana": "nanobanana_t2i",
  "vision.seedream": "seedream_v4_t2i",
  "vision.topaz": "topaz_image_upscale",
  "vision.wan": "wan_2_6_t2v",
};

/** A new user's client, and arguments with which the operation succeeds: `body`, with ids that exist. */
export async function callOnRecords({ join }, { name, path, parameters = [] }, body) {
  const client = await join();
  const { ids, special } = await furnish(client, await join());
  const values = {
    ...ids,
    generation: newCharacter().generation,
    items: [{ url: ids.url }],
    job_type: jobTypes[name] ?? ids.job_type,
    ...special[name.split(".")[0]],
    ...special[name],
    ...(name === "orgs.inviteMember" && { user_id: await idOf(await join()) }),
  };
  const pathIds = [...path.matchAll(/{(\w+)}/g)].map(([, field]) => values[field]);
  const hasQuery = parameters.some((parameter) => parameter.in === "query");
  if (!body) return { client, args: hasQuery ? [...pathIds, {}] : pathIds };
  const fields = Object.entries(body).map(([field, value]) => [field, values[field] ?? value]);
  return { client, args: [...pathIds, Object.fromEntries(fields)] };
}
