import { clientFor, localBackend } from "../support/setup.ts";

export const picture = { job_type: "flux2_pro_t2i", prompt: "a lighthouse" };

export const newModel = {
  name: "Aiko",
  creation_mode: "",
  description: null,
  base_lora_id: null,
  canonical_body_image_url: null,
  canonical_face_image_url: null,
  hf_api_key_id: null,
  hf_repo_url: null,
  lora_upload_asset_id: null,
  owner_org_id: null,
  owner_user_id: null,
};

export const newTemplate = {
  title: "Portrait",
  description: null,
  is_locked: null,
  owner_org_id: null,
  owner_user_id: null,
  tags: null,
};

/** A workflow with a node for each job type. */
export const newWorkflow = (...jobTypes) => ({
  name: "Campaign",
  description: null,
  owner_org_id: null,
  status: null,
  tags: null,
  graph: { nodes: jobTypes.map((job_type, index) => ({ id: `node-${index}`, data: { job_type } })) },
});

export const newCharacter = (generation) => ({
  prompt_text: "a sailor",
  is_saved: false,
  model_id: null,
  owner_org_id: null,
  title: null,
  generation: {
    job_type: "nanobanana_t2i",
    jobs_count: 1,
    num_images_per_job: 1,
    aspect_ratio: null,
    quality: null,
    resolution: null,
    size: null,
    ...generation,
  },
});

/** The params of `prompts.run`, with the records that they name. */
export async function newPromptRun(client) {
  const model = await client.models.create(newModel);
  const template = await client.prompts.createTemplate(newTemplate);
  const version = await client.prompts.createVersion({ template_id: template.id, content: { text: "a" } });
  return {
    engine_type: "flux",
    job_type: "flux2_pro_t2i",
    model_id: model.id,
    prompt_version_id: version.id,
    resolved_prompt_text: "a portrait",
  };
}

/** A strict Backend and a user's client. `join` gives another user's. */
export async function strictBackend(options) {
  const backend = await localBackend({ strict: true, ...options });
  const join = async (role) => clientFor(backend.url, { accessToken: await backend.createToken(role) });
  return { backend, client: await join(), join };
}

export const idOf = async (client) => (await client.auth.me()).user.id;
export const balanceOf = async (client) => Number((await client.credits.wallet()).balance_credits);
export const idsOf = ({ items }) => items.map(({ id }) => id);

/** An organisation of `owner`'s, with the other clients' users as members. */
export async function orgOf(owner, ...members) {
  const org = await owner.orgs.create({ name: "Studio", icon_url: null });
  for (const member of members) {
    await owner.orgs.inviteMember({
      org_id: org.id,
      user_id: await idOf(member),
      email: null,
      role: "member",
    });
  }
  return org;
}
