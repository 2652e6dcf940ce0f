import type {
  Asset,
  Download,
  ErrorReport,
  FluxInput,
  FluxParams,
  GrokInput,
  InoueClient,
  Job,
  JobOutput,
  KlingInput,
  Membership,
  Post,
  ProgressReport,
  Transcription,
  WanInput,
  WorkflowRun,
} from "@inoue-ai/core";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;

/** The literal members of an open union, or the named keys of an open object. */
type Known<Value> = Value extends string ? (string extends Value ? never : Value) : never;
type KnownFields<Value> = keyof { [Field in keyof Value as Known<Field>]: true };

test("each vision method knows its own job types, and a job knows them all", () => {
  expectTypeOf<Known<FluxInput["job_type"]>>().toEqualTypeOf<
    "flux2_pro_t2i" | "flux2_pro_i2i" | "flux2_flex_t2i" | "flux2_flex_i2i"
  >();
  expectTypeOf<"flux2_pro_t2i">().not.toExtend<Known<GrokInput["job_type"]>>();
  expectTypeOf<"flux2_pro_t2i" | "wan_2_6_t2v" | "threads_post">().toExtend<Known<Job["job_type"]>>();
});

test("asset types, roles and statuses have their known values", () => {
  expectTypeOf<Known<Asset["asset_type"]>>().toEqualTypeOf<"image" | "video" | "text" | "audio" | "other">();
  expectTypeOf<Known<Membership["role"]>>().toEqualTypeOf<"owner" | "admin" | "member">();
  expectTypeOf<Known<Post["status"]>>().toEqualTypeOf<
    "draft" | "approved" | "published" | "canceled" | "failed"
  >();
  expectTypeOf<"cancelled">().toExtend<Known<WorkflowRun["status"]>>();
  expectTypeOf<null>().toExtend<Job["engine_type"]>();
});

test("a short call knows an engine's options, and the released types of those fields stay plain strings", () => {
  expectTypeOf<Known<FluxInput["resolution"]>>().toEqualTypeOf<"1K" | "2K">();
  expectTypeOf<Known<KlingInput["aspect_ratio"]>>().toEqualTypeOf<"1:1" | "16:9" | "9:16">();
  expectTypeOf<Known<WanInput["duration"]>>().toEqualTypeOf<"5" | "10" | "15">();
  expectTypeOf<string>().toExtend<FluxInput["aspect_ratio"]>();
  expectTypeOf<FluxParams["aspect_ratio"]>().toEqualTypeOf<string>();
  expectTypeOf<Download["status"]>().toEqualTypeOf<string>();
});

test("a value that the Backend adds later is accepted, but only a string", () => {
  client.vision.flux({ job_type: "flux9_t2i", prompt: "a" });
  client.assets.list({ type: "hologram" });
  expectTypeOf<string>().toExtend<Membership["role"]>();
  // @ts-expect-error: a string
  client.vision.flux({ job_type: 2, prompt: "a" });
});

test("outputs, errors and progress have their known fields", () => {
  expectTypeOf<KnownFields<ErrorReport>>().toEqualTypeOf<"code" | "message" | "name">();
  expectTypeOf<KnownFields<ProgressReport>>().toEqualTypeOf<"percent">();
  expectTypeOf<"asset_type" | "storage_key">().toExtend<KnownFields<JobOutput>>();
});

test("a vision call needs only its needed fields", () => {
  client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a" });
  client.vision.grok({ job_type: "grok_imagine_text_to_image", prompt: "a", mode: undefined });
  client.vision.kling({ job_type: "kling_3_0_video" });
  client.vision.nanoBanana({ job_type: "nanobanana_t2i", prompt: "a" });
  client.vision.seedream({ job_type: "seedream_v4_t2i", prompt: "a" });
  client.vision.topaz({ job_type: "topaz_image_upscale", reference_asset_id: "id" });
  client.vision.wan({ job_type: "wan_2_6_t2v", prompt: "a" });
  // @ts-expect-error: no prompt
  client.vision.wan({ job_type: "wan_2_6_t2v" });
  // @ts-expect-error: no job_type
  client.vision.kling({ prompt: "a" });
  // @ts-expect-error: no reference_asset_id
  client.vision.topaz({ job_type: "topaz_image_upscale" });
  // @ts-expect-error: aspect_ratio
  client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a", aspectRatio: "1:1" });
});

test("a transcription has its media, and a worker's bodies may be bare", () => {
  expectTypeOf<Transcription["asset_url"]>().toEqualTypeOf<string | null | undefined>();
  expectTypeOf<Transcription["asset_id"]>().toEqualTypeOf<string | null>();
  client.internal.progress("id", {});
  client.internal.fail("id", { error_json: null });
});
