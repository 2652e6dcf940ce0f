// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  FluxInput,
  GrokInput,
  Job,
  KlingInput,
  NanoBananaInput,
  SeedreamInput,
  TopazInput,
  WanInput,
} from "../schemas.ts";

/** The methods of `client.vision`. */
export interface VisionResource {
  /**
   * Queues a Flux job that makes an image from a prompt and any reference images, which spends credits.
   *
   * `POST /v1/vision/flux`
   */
  flux(params: FluxInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Grok Imagine job that makes an image or a video, which spends credits.
   *
   * `POST /v1/vision/grok`
   */
  grok(params: GrokInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Kling job that makes a video, which spends credits.
   *
   * `POST /v1/vision/kling`
   */
  kling(params: KlingInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Nano Banana job that makes images from a prompt and any reference images, which spends credits.
   *
   * `POST /v1/vision/nano-banana`
   */
  nanoBanana(params: NanoBananaInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Seedream job that makes or edits images, which spends credits.
   *
   * `POST /v1/vision/seedream`
   */
  seedream(params: SeedreamInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Topaz job that upscales an image or a video, which spends credits.
   *
   * `POST /v1/vision/topaz`
   */
  topaz(params: TopazInput, options?: CallOptions): Promise<Job>;
  /**
   * Queues a Wan job that makes a video from text, an image or another video, which spends credits.
   *
   * `POST /v1/vision/wan`
   */
  wan(params: WanInput, options?: CallOptions): Promise<Job>;
}
