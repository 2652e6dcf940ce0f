import type { Job } from "@inoue-ai/core";
import { paintLandscape } from "./landscape.ts";
import { encodeMp4 } from "./mp4.ts";
import { encodePng, type Picture } from "./png.ts";

/** A file that a task has made, and the asset that its completion would name. */
export interface Output {
  bytes: Uint8Array;
  asset: {
    asset_type: string;
    storage_key: string;
    metadata_json: { content_type: string; width: number; height: number };
  };
}

/** The one output of a job without `strict`. The same prompt gives the same picture. */
export function promptPicture({ id, job_type, input_json }: Job): Output {
  const { prompt, aspect_ratio }: Record<string, unknown> = { ...(input_json as object) };
  return asPng(id, paintLandscape(String(prompt || job_type), String(aspect_ratio), 384));
}

/** A picture that no other name gives. It is small, since a batch paints hundreds. */
export function uniquePicture(name: string, aspectRatio: string): Output {
  return asPng(name, paintLandscape(name, aspectRatio, 192));
}

/** One second of nightfall, over hills that no other name gives. */
export function uniqueVideo(name: string, aspectRatio: string): Output {
  const scene = paintLandscape(name, aspectRatio, 64);
  // Colour is stored for two by two pixels, so each side must be even.
  const even = (side: number): number => side + (side % 2);
  const size = { width: even(scene.width), height: even(scene.height) };
  const frames = [1, 0.85, 0.7, 0.55].map((light): Picture["colorAt"] => (x, y) => {
    const [red, green, blue] = scene.colorAt(Math.min(x, scene.width - 1), y);
    return [red * light, green * light, blue * light];
  });
  const metadata_json = { content_type: "video/mp4", ...size };
  return {
    bytes: encodeMp4({ ...size, frames }),
    asset: { asset_type: "video", storage_key: `outputs/${name}.mp4`, metadata_json },
  };
}

function asPng(name: string, picture: Picture): Output {
  const metadata_json = { content_type: "image/png", width: picture.width, height: picture.height };
  return {
    bytes: encodePng(picture),
    asset: { asset_type: "image", storage_key: `outputs/${name}.png`, metadata_json },
  };
}
