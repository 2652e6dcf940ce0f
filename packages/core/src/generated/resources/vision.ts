// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  FluxParams,
  GrokParams,
  Job,
  KlingParams,
  NanoBananaParams,
  SeedreamParams,
  TopazParams,
  WanParams,
} from "../schemas.ts";

/** The methods of `client.vision`. */
export interface VisionResource {
  /** `POST /v1/vision/flux` */
  flux(params: FluxParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/grok` */
  grok(params: GrokParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/kling` */
  kling(params: KlingParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/nano-banana` */
  nanoBanana(params: NanoBananaParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/seedream` */
  seedream(params: SeedreamParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/topaz` */
  topaz(params: TopazParams, options?: CallOptions): Promise<Job>;
  /** `POST /v1/vision/wan` */
  wan(params: WanParams, options?: CallOptions): Promise<Job>;
}
