// Written by `pnpm generate` from contract/. Do not edit.

import type {
  FluxInput,
  GrokInput,
  KlingInput,
  NanoBananaInput,
  SeedreamInput,
  TopazInput,
  WanInput,
} from "./schemas.ts";

/** What each engine's method of `vision` takes. */
export interface EngineInputs {
  flux: FluxInput;
  grok: GrokInput;
  kling: KlingInput;
  nanoBanana: NanoBananaInput;
  seedream: SeedreamInput;
  topaz: TopazInput;
  wan: WanInput;
}

/** Each engine's known job types, the fields of its input, and those that a call must give. */
export const engines: Record<keyof EngineInputs, Record<"jobTypes" | "fields" | "needed", string>> = {
  flux: {
    jobTypes: "flux2_pro_t2i flux2_pro_i2i flux2_flex_t2i flux2_flex_i2i",
    fields: "aspect_ratio job_type prompt reference_asset_ids reference_image_urls resolution idempotency_key model_id owner_org_id",
    needed: "job_type prompt",
  },
  grok: {
    jobTypes: "grok_imagine_text_to_video grok_imagine_image_to_video grok_imagine_image_to_image grok_imagine_text_to_image",
    fields: "aspect_ratio duration image_urls index job_type mode prompt reference_asset_id resolution task_id idempotency_key model_id owner_org_id",
    needed: "job_type prompt",
  },
  kling: {
    jobTypes: "kling_o1_t2v kling_o1_i2v kling_2_6_t2v kling_2_6_i2v kling_2_6_motion_v2v kling_2_5_turbo_t2v kling_2_5_turbo_i2v kling_2_1_master_t2v kling_2_1_master_i2v kling_2_1_t2v kling_2_1_i2v kling_2_0_t2v kling_2_0_i2v kling_3_0_video kling_3_0_motion_v2v kling_avatar_standard kling_avatar_pro",
    fields: "aspect_ratio audio_url background_source character_orientation image_urls job_type kling_elements length_seconds mode multi_prompt multi_shots prompt reference_asset_ids reference_video_asset_id sound idempotency_key model_id owner_org_id",
    needed: "job_type",
  },
  nanoBanana: {
    jobTypes: "nanobanana_t2i nanobanana_i2i nanobanana_pro_t2i_1k2k nanobanana_pro_t2i_4k nanobanana_pro_i2i_1k2k nanobanana_pro_i2i_4k nanobanana2_t2i_1k nanobanana2_t2i_2k nanobanana2_t2i_4k nanobanana2_i2i_1k nanobanana2_i2i_2k nanobanana2_i2i_4k",
    fields: "aspect_ratio job_type num_images prompt reference_asset_ids reference_image_urls resolution size idempotency_key model_id owner_org_id",
    needed: "job_type prompt",
  },
  seedream: {
    jobTypes: "seedream_v4_t2i seedream_v4_edit seedream_v4_5_t2i seedream_v4_5_edit seedream_5_lite_t2i seedream_5_lite_i2i",
    fields: "aspect_ratio image_resolution image_size job_type max_images prompt quality reference_asset_ids reference_image_urls seed idempotency_key model_id owner_org_id",
    needed: "job_type prompt",
  },
  topaz: {
    jobTypes: "topaz_image_upscale topaz_video_upscale",
    fields: "job_type reference_asset_id upscale_factor idempotency_key model_id owner_org_id",
    needed: "job_type reference_asset_id",
  },
  wan: {
    jobTypes: "wan_2_6_t2v wan_2_6_i2v wan_2_6_v2v",
    fields: "duration job_type prompt reference_asset_id reference_asset_ids reference_video_asset_id resolution idempotency_key model_id owner_org_id",
    needed: "job_type prompt",
  },
};
