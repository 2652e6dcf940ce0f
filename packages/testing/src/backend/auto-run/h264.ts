// H.264's Constrained Baseline profile, without compression: every frame is a key frame of raw (I_PCM) blocks.
import type { Color, Picture } from "./png.ts";

/** Pictures of one size, whose sides are even. */
export interface Film {
  width: number;
  height: number;
  frames: Picture["colorAt"][];
}

/** The stream's units, without start codes or lengths. */
export interface Stream {
  sequenceParameters: Buffer;
  pictureParameters: Buffer;
  frames: Buffer[];
}

const blockSide = 16;
/** The profile, its constraints, and level 3. */
export const profileAndLevel = [66, 0xc0, 30];

// Headers are not aligned to bytes, so they are written as strings of bits.
const fixed = (value: number, length: number): string => value.toString(2).padStart(length, "0");
/** Exp-Golomb code. */
const golomb = (value: number): string => fixed(value + 1, 2 * Math.floor(Math.log2(value + 1)) + 1);

export function encodeH264({ width, height, frames }: Film): Stream {
  const [across, down] = [Math.ceil(width / blockSide), Math.ceil(height / blockSide)];
  const cropping = [0, across * blockSide - width, 0, down * blockSide - height];
  const sequence = [
    ...profileAndLevel.map((byte) => fixed(byte, 8)),
    // The set's id, frame numbers of four bits, frames shown in their order, and one reference frame.
    ...[0, 0, 2, 1].map(golomb),
    "0", // no gaps in the frame numbers
    ...[across - 1, down - 1].map(golomb),
    "111", // not interlaced, the usual inference of motion, and cropped
    ...cropping.map((pixels) => golomb(pixels / 2)),
    "0", // no hints for display
  ];
  // Every field is 0: two ids, two flags, three counts, three bits of weighting, three offsets and three flags.
  const picture = [golomb(0).repeat(2), "00", golomb(0).repeat(3), "000", golomb(0).repeat(3), "000"];

  function keyFrame(colorAt: Picture["colorAt"], index: number): Buffer {
    // From the first block, all intra, with parameter set 0; frame 0 of key frame `index`; two flags and an offset.
    const header = [...[0, 7, 0].map(golomb), fixed(0, 4), golomb(index), "00", golomb(0)].join("");
    const rawBlockType = golomb(25);
    const blocks = Array.from({ length: across * down }, (_, block) => [
      ...bytesOf(block === 0 ? header + rawBlockType : rawBlockType),
      ...samplesOf(colorAt, (block % across) * blockSide, Math.floor(block / across) * blockSide),
    ]);
    return unit(0x65, [...blocks.flat(), ...bytesOf("1")]);
  }

  return {
    sequenceParameters: unit(0x67, bytesOf(`${sequence.join("")}1`)),
    pictureParameters: unit(0x68, bytesOf(`${picture.join("")}1`)),
    frames: frames.map(keyFrame),
  };
}

/** A block's brightness for each pixel, then its two colour differences for every fourth, as BT.601 has them. */
function samplesOf(colorAt: Picture["colorAt"], left: number, top: number): number[] {
  function plane(step: number, base: number, weights: Color): number[] {
    const side = blockSide / step;
    return Array.from({ length: side * side }, (_, index) => {
      const [red, green, blue] = colorAt(left + (index % side) * step, top + Math.floor(index / side) * step);
      return Math.round(base + red * weights[0] + green * weights[1] + blue * weights[2]);
    });
  }
  return [
    ...plane(1, 16, [0.257, 0.504, 0.098]),
    ...plane(2, 128, [-0.148, -0.291, 0.439]),
    ...plane(2, 128, [0.439, -0.368, -0.071]),
  ];
}

function bytesOf(bits: string): number[] {
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}

/** A unit may not hold two zero bytes in a row unescaped. No header here has them, and no sample is under 16. */
function unit(type: number, content: number[]): Buffer {
  return Buffer.from([type, ...content]);
}
