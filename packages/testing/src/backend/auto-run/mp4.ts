import { encodeH264, type Film, profileAndLevel, type Stream } from "./h264.ts";

type Part = Buffer | string;

const uint32 = (...values: number[]): Buffer =>
  Buffer.from(values.flatMap((value) => [value >>> 24, value >>> 16, value >>> 8, value]));
const uint16 = (...values: number[]): Buffer => Buffer.from(values.flatMap((value) => [value >>> 8, value]));
const zeros = (length: number): Buffer => Buffer.alloc(length);

/** 1, as a number with 16 bits after the point. */
const one = 0x1_0000;
const identityMatrix = uint32(one, 0, 0, 0, one, 0, 0, 0, 0x4000_0000);
const undeterminedLanguage = 0x55c4;

function box(type: string, ...parts: Part[]): Buffer {
  const content = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  return Buffer.concat([uint32(4 + content.length), content]);
}

/** A box that starts with its version, which is 0, and its flags. */
function fullBox(type: string, flags: number, ...parts: Part[]): Buffer {
  return box(type, uint32(flags), ...parts);
}

/** A silent MP4 that shows the frames in one second. Its index comes first, so it plays while it loads. */
export function encodeMp4(film: Film): Buffer {
  const stream = encodeH264(film);
  const samples = stream.frames.map((frame) => Buffer.concat([uint32(frame.length), frame]));
  const head = (samplesAt: number): Buffer =>
    Buffer.concat([
      box("ftyp", "isom", uint32(0), "isom", "avc1", "mp41"),
      movie(film, sampleTable(film, stream, samples, samplesAt)),
    ]);
  // The samples follow the head, and the eight bytes that open their own box.
  return Buffer.concat([head(head(0).length + 8), box("mdat", ...samples)]);
}

function movie({ width, height, frames }: Film, table: Buffer): Buffer {
  // No dates; then the ticks in a second, and the length in ticks. A tick is a frame.
  const timing = uint32(0, 0, frames.length, frames.length);
  const [trackId, enabledAndShown, inThisFile, fullVolume] = [1, 3, 1, 0x100];
  const track = uint32(0, 0, trackId, 0, frames.length);
  const media = box(
    "mdia",
    fullBox("mdhd", 0, timing, uint16(undeterminedLanguage, 0)),
    fullBox("hdlr", 0, zeros(4), "vide", zeros(13)),
    box(
      "minf",
      fullBox("vmhd", 1, zeros(8)),
      box("dinf", fullBox("dref", 0, uint32(1), fullBox("url ", inThisFile))),
      table,
    ),
  );
  const playback = [uint32(one), uint16(fullVolume), zeros(10), identityMatrix];
  const size = uint32(width * one, height * one);
  return box(
    "moov",
    fullBox("mvhd", 0, timing, ...playback, zeros(24), uint32(trackId + 1)),
    box("trak", fullBox("tkhd", enabledAndShown, track, zeros(16), identityMatrix, size), media),
  );
}

/** One chunk holds all the samples, and each lasts a tick. */
function sampleTable({ width, height }: Film, stream: Stream, samples: Buffer[], samplesAt: number): Buffer {
  const { sequenceParameters, pictureParameters } = stream;
  const decoderSettings = box(
    "avcC",
    // Version 1, lengths of four bytes, and one set of parameters of each kind.
    Buffer.of(1, ...profileAndLevel, 0xff, 0xe1),
    uint16(sequenceParameters.length),
    sequenceParameters,
    Buffer.of(1),
    uint16(pictureParameters.length),
    pictureParameters,
  );
  // 72 dots to the inch, a frame to a sample, no encoder's name, and 24 bits of colour.
  const display = [uint32(72 * one, 72 * one, 0), uint16(1), zeros(32), uint16(24, 0xffff)];
  const format = box(
    "avc1",
    zeros(6),
    uint16(1),
    zeros(16),
    uint16(width, height),
    ...display,
    decoderSettings,
  );
  return box(
    "stbl",
    fullBox("stsd", 0, uint32(1), format),
    fullBox("stts", 0, uint32(1, samples.length, 1)),
    fullBox("stsc", 0, uint32(1, 1, samples.length, 1)),
    fullBox("stsz", 0, uint32(0, samples.length, ...samples.map(({ length }) => length))),
    fullBox("stco", 0, uint32(1, samplesAt)),
  );
}
