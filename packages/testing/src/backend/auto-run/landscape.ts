import { createHash } from "node:crypto";
import type { Color, Picture } from "./png.ts";

const ridgeCount = 4;
const sunlight: Color = [255, 248, 224];

/** Hills under a low sun. The prompt's hash picks the colours and the shapes, so one prompt has one picture. */
export function paintLandscape(prompt: string, aspectRatio: string, longSide: number): Picture {
  const hash = createHash("sha256").update(prompt).digest();
  let drawn = 0;
  const between = (low: number, high: number): number => low + ((high - low) * hash.readUInt8(drawn++)) / 255;

  const { width, height } = sizeOf(aspectRatio, longSide);
  const hue = between(170, 320);
  const zenith = fromHsl(hue, 0.55, 0.32);
  const horizon = fromHsl(between(0, 45), 0.95, 0.74);
  const ground = fromHsl(hue, 0.45, 0.12);
  const sun = {
    x: width * between(0.2, 0.8),
    y: height * between(0.25, 0.42),
    radius: Math.min(width, height) * between(0.06, 0.1),
  };
  const ridges = Array.from({ length: ridgeCount }, (_, index) => {
    const [phase, pace] = [between(0, 2 * Math.PI), between(5, 11) / longSide];
    const swell = (x: number): number =>
      Math.sin(x * pace + phase) + 0.35 * Math.sin(2.3 * (x * pace - phase));
    return {
      color: mix(mix(horizon, zenith, 0.4), ground, (index + 0.7) / ridgeCount),
      crest: Array.from({ length: width }, (_, x) => height * (0.56 + 0.11 * index + 0.04 * swell(x))),
    };
  });

  function colorAt(x: number, y: number): Color {
    const beyondSun = Math.sqrt((x - sun.x) ** 2 + (y - sun.y) ** 2) - sun.radius;
    const glow = Math.max(1 - beyondSun, 0.45 * Math.exp(-beyondSun / sun.radius));
    let color = mix(mix(zenith, horizon, y / (0.58 * height)), sunlight, glow);
    for (const ridge of ridges) color = mix(color, ridge.color, y - (ridge.crest[x] ?? height));
    return color;
  }
  return { width, height, colorAt };
}

/** Square, unless the ratio is written as `16:9` is. */
function sizeOf(aspectRatio: string, longSide: number): { width: number; height: number } {
  const [, across = 1, down = 1] = /^([1-9]\d?):([1-9]\d?)$/.exec(aspectRatio)?.map(Number) ?? [];
  const scale = longSide / Math.max(across, down);
  return { width: Math.round(across * scale), height: Math.round(down * scale) };
}

function mix(from: Color, to: Color, share: number): Color {
  if (share <= 0) return from;
  if (share >= 1) return to;
  const rest = 1 - share;
  return [from[0] * rest + to[0] * share, from[1] * rest + to[1] * share, from[2] * rest + to[2] * share];
}

function fromHsl(hue: number, saturation: number, lightness: number): Color {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const sector = (offset + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}
