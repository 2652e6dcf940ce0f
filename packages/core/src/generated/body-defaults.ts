// Written by `pnpm generate` from contract/. Do not edit.

/** By method: what is sent for the fields that its schema requires, and a call may leave out. */
export const bodyDefaults: Record<string, object> = {
  "models.create": {
    base_lora_id: null,
    canonical_body_image_url: null,
    canonical_face_image_url: null,
    creation_mode: "",
    description: null,
    hf_api_key_id: null,
    hf_repo_url: null,
    lora_upload_asset_id: null,
    owner_org_id: null,
    owner_user_id: null,
  },
  "vision.flux": {
    aspect_ratio: "",
    resolution: "",
  },
  "vision.grok": {
    aspect_ratio: "",
    duration: null,
    image_urls: null,
    index: null,
    mode: "",
    reference_asset_id: "",
    resolution: "",
    task_id: "",
  },
  "vision.kling": {
    aspect_ratio: "",
    audio_url: "",
    background_source: "",
    character_orientation: "",
    length_seconds: null,
    mode: "",
    multi_shots: null,
    prompt: "",
    reference_video_asset_id: "",
    sound: null,
  },
  "vision.nanoBanana": {
    aspect_ratio: "",
    num_images: 1,
    resolution: "",
    size: "",
  },
  "vision.topaz": {
    upscale_factor: "2",
  },
  "vision.wan": {
    duration: "",
    reference_asset_id: "",
    reference_video_asset_id: "",
    resolution: "",
  },
};
