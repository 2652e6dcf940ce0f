// Written by `pnpm generate` from contract/. Do not edit.

/** How a cell's text is read. `texts` is a list of them, and `json` is a structure. */
export type FieldKind = "text" | "texts" | "integer" | "number" | "boolean" | "json";

/** An engine's known job types, the fields of its input, and those that must be given. */
export interface EngineEntry {
  jobTypes: string[];
  fields: Record<string, FieldKind>;
  needed: string[];
}

// biome-ignore format: one line for each engine
export const engines: Record<string, EngineEntry> = {
  flux: {"jobTypes":["flux2_pro_t2i","flux2_pro_i2i","flux2_flex_t2i","flux2_flex_i2i"],"fields":{"aspect_ratio":"text","job_type":"text","prompt":"text","reference_asset_ids":"texts","reference_image_urls":"texts","resolution":"text"},"needed":["job_type","prompt"]},
  grok: {"jobTypes":["grok_imagine_text_to_video","grok_imagine_image_to_video","grok_imagine_image_to_image","grok_imagine_text_to_image"],"fields":{"aspect_ratio":"text","duration":"integer","image_urls":"texts","index":"integer","job_type":"text","mode":"text","prompt":"text","reference_asset_id":"text","resolution":"text","task_id":"text"},"needed":["job_type","prompt"]},
  kling: {"jobTypes":["kling_o1_t2v","kling_o1_i2v","kling_2_6_t2v","kling_2_6_i2v","kling_2_6_motion_v2v","kling_2_5_turbo_t2v","kling_2_5_turbo_i2v","kling_2_1_master_t2v","kling_2_1_master_i2v","kling_2_1_t2v","kling_2_1_i2v","kling_2_0_t2v","kling_2_0_i2v","kling_3_0_video","kling_3_0_motion_v2v","kling_avatar_standard","kling_avatar_pro"],"fields":{"aspect_ratio":"text","audio_url":"text","background_source":"text","character_orientation":"text","image_urls":"texts","job_type":"text","kling_elements":"json","length_seconds":"integer","mode":"text","multi_prompt":"json","multi_shots":"boolean","prompt":"text","reference_asset_ids":"texts","reference_video_asset_id":"text","sound":"boolean"},"needed":["job_type"]},
  nanoBanana: {"jobTypes":["nanobanana_t2i","nanobanana_i2i","nanobanana_pro_t2i_1k2k","nanobanana_pro_t2i_4k","nanobanana_pro_i2i_1k2k","nanobanana_pro_i2i_4k","nanobanana2_t2i_1k","nanobanana2_t2i_2k","nanobanana2_t2i_4k","nanobanana2_i2i_1k","nanobanana2_i2i_2k","nanobanana2_i2i_4k"],"fields":{"aspect_ratio":"text","job_type":"text","num_images":"integer","prompt":"text","reference_asset_ids":"texts","reference_image_urls":"texts","resolution":"text","size":"text"},"needed":["job_type","prompt"]},
  seedream: {"jobTypes":["seedream_v4_t2i","seedream_v4_edit","seedream_v4_5_t2i","seedream_v4_5_edit","seedream_5_lite_t2i","seedream_5_lite_i2i"],"fields":{"aspect_ratio":"text","image_resolution":"text","image_size":"text","job_type":"text","max_images":"integer","prompt":"text","quality":"text","reference_asset_ids":"texts","reference_image_urls":"texts","seed":"integer"},"needed":["job_type","prompt"]},
  topaz: {"jobTypes":["topaz_image_upscale","topaz_video_upscale"],"fields":{"job_type":"text","reference_asset_id":"text","upscale_factor":"text"},"needed":["job_type","reference_asset_id"]},
  wan: {"jobTypes":["wan_2_6_t2v","wan_2_6_i2v","wan_2_6_v2v"],"fields":{"duration":"text","job_type":"text","prompt":"text","reference_asset_id":"text","reference_asset_ids":"texts","reference_video_asset_id":"text","resolution":"text"},"needed":["job_type","prompt"]},
};
