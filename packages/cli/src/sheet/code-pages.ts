import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { CommandError } from "../errors.ts";
import { quoted } from "../terminal/text.ts";

// A detector always has an answer, and for a few short prompts it is often wrong. So a code page is first ruled
// out if the text is not writing in it. The detector only chooses among those that are left.

interface CodePage {
  name: string;
  /** The detector's names for it. */
  detected: RegExp;
  /** Whether a word that has more than ASCII could be written so. */
  fits(word: string): boolean;
  /** Whether the bytes of the whole text rule it out, though its words fit. */
  isRuledOut?(bytes: string): boolean;
}

const marks = "‘’“”„«»–—…•·€£¥°©®™§×±¿¡½¼¾\u00a0";
const isCased = (word: string): boolean => !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word);

/** Words of ASCII letters, some of them accented. */
function latin(accented: string): CodePage["fits"] {
  const letters = new RegExp(`^[a-z${accented}]+$`, "iu");
  return (word) =>
    letters.test(word) &&
    isCased(word) &&
    (word.length === 1 ? /[àèéôåøúíóáµºª]/iu : /[a-z]/i).test(word) &&
    !/\P{ASCII}{4}/u.test(word);
}

/** Words of another alphabet, with no ASCII letter inside. */
function alphabet(letters: RegExp): CodePage["fits"] {
  return (word) => letters.test(word) && isCased(word);
}

/** A long word has one accent, unless it is in capitals, and a sigma has one form inside and another at the end. */
function isGreek(word: string): boolean {
  const accents = word.normalize("NFD").split("\u0301").length - 1;
  const needsAccent = word.length > 4 && /\p{Ll}/u.test(word);
  return alphabet(/^(?!.*(ς.|σ$))\p{Script=Greek}+$/u)(word) && (needsAccent ? accents === 1 : accents <= 1);
}

/** Words whose signs all stand in the code page's ranges of common ones. */
function doubleByte(name: string, ...ranges: [number, number][]): CodePage["fits"] {
  const lowestSecondByte = name === "big5" || name === "shift_jis" ? 0x40 : 0xa1;
  return (word) =>
    [...word.replace(/\p{ASCII}/gu, "")].every((sign) => {
      const [first = 0, second = 0] = iconv.encode(sign, name);
      const code = first * 256 + second;
      return second >= lowestSecondByte && ranges.some(([from, to]) => code >= from && code <= to);
    });
}

const western = latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœßµºª²³");
/** Excel on a Mac saves a plain CSV in this. The detector does not know it, so it is chosen only if no other fits. */
const macRoman: CodePage = { name: "macintosh", detected: /^$/, fits: western };

const codePages: CodePage[] = [
  { name: "windows-1252", detected: /1252|8859-1$/, fits: western },
  { name: "windows-1250", detected: /1250|8859-2$/, fits: latin("áâăäąćçčďđéęěíîĺľłńňóôőöŕřśşšţťúůűüýźżžß") },
  { name: "windows-1254", detected: /1254|8859-9$/, fits: latin("âçğıİîöşûü") },
  {
    name: "windows-1251",
    detected: /1251/,
    fits: alphabet(/^[а-яёіїєґўђјљњћџ№]+$/iu),
    // KOI8 has its small letters where this has its capitals.
    isRuledOut: (bytes) => !/[\xe0-\xff]{2}/.test(bytes),
  },
  { name: "windows-1253", detected: /1253|8859-7$/, fits: isGreek },
  { name: "windows-1255", detected: /1255|8859-8/, fits: alphabet(/^(?!.*[ךםןףץ].)[א-ת]+$/u) },
  {
    name: "windows-1256",
    detected: /1256/,
    fits: alphabet(/^(?!.*[ةى]\p{L}|\p{M}|ء)[\u060c-\u0652پچژگک]+$/u),
  },
  {
    name: "gbk",
    detected: /GB18030/,
    fits: doubleByte("gbk", [0xa1a1, 0xa3fe], [0xa8a1, 0xa8c0], [0xb0a1, 0xd7f9]),
    // Korean ends at C8, and two in five Chinese signs come after it.
    isRuledOut: (bytes) => {
      const signs = new Set(bytes.match(/[\xb0-\xfe]./g));
      return signs.size >= 12 && [...signs].every((sign) => sign < "\xc9");
    },
  },
  {
    name: "big5",
    detected: /Big5/,
    fits: doubleByte("big5", [0xa140, 0xa1fe], [0xa440, 0xc67e]),
    // Two in five of its signs end in an ASCII byte, which no common sign of GBK or Korean does.
    isRuledOut: (bytes) => !bytes.match(/[\x80-\xff]./g)?.some((sign) => /\p{ASCII}/u.test(sign)),
  },
  {
    name: "shift_jis",
    detected: /Shift_JIS/,
    fits: doubleByte("shift_jis", [0x8140, 0x8396], [0x889f, 0x9872]),
  },
  { name: "euc-kr", detected: /EUC-KR/, fits: doubleByte("euc-kr", [0xa1a1, 0xa3fe], [0xb0a1, 0xc8fe]) },
];

const sampleLines = 500;
/** Real text has a rare sign or a foreign name here and there. */
const leastShareThatFits = 0.9;
/** The detector's confidence runs from 0 to 100, and is 10 for a text that is too short to judge. */
const leastLead = 10;

/**
 * Names the code page of a file that is not UTF-8, or refuses the file if that cannot be told. `rival` is a line that
 * shows another likely reading.
 */
export function tellCodePage(bytes: Buffer): { encoding: string; rival?: string | undefined } {
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const foreign = lines.filter((line) => /\P{ASCII}/u.test(line)).slice(0, sampleLines);
  const joined = foreign.join("\n");
  const from = Math.max(0, joined.search(/\P{ASCII}/u) - 1000);
  const sample = Buffer.from(joined.slice(from, from + 100_000), "latin1");
  const at = lines.findIndex((line) => /\P{ASCII}/u.test(line) && !isUtf8(Buffer.from(line, "latin1")));
  const firstLine = Buffer.from(lines[at] ?? "", "latin1");

  const fitting = codePages.filter((page) => fits(page, sample));
  const mac = fits(macRoman, sample) ? macRoman : undefined;
  const chosen = fitting.length > 0 ? choose(fitting, sample) : mac;
  const mixed = isPartlyUtf8(sample, chosen);
  const readingIn = ({ name }: CodePage): string =>
    `  --encoding ${name} gives ${quoted(iconv.decode(firstLine, name).replace(/^\p{ASCII}*(?=\p{ASCII}{20})/u, ""))}`;
  if (chosen && !mixed)
    return { encoding: chosen.name, rival: mac && mac !== chosen ? readingIn(mac) : undefined };

  const readings = mixed ? [] : [...fitting, ...(mac ? [mac] : [])].map(readingIn);
  throw new CommandError(
    mixed
      ? `The file mixes encodings: it is UTF-8, but line ${at + 1} is not. Type that line again, and save the file as UTF-8.`
      : `The file's encoding cannot be told: line ${at + 1} is not UTF-8. Save it as UTF-8 ("CSV UTF-8" in Excel), or name its encoding, as in --encoding windows-1252, or macintosh for a file from a Mac.`,
    { lines: readings },
  );
}

function fits(page: CodePage, sample: Buffer): boolean {
  if (page.isRuledOut?.(sample.toString("latin1"))) return false;
  const text = iconv.decode(sample, page.name);
  // The sample may end in half a sign.
  if (/[\ufffd\x80-\x9f]/.test(text.slice(0, -1))) return false;
  // Chinese and Japanese have no spaces, so there each sign counts as a word.
  const spaced = text.replace(/[\u3000-\ud7ff\uff00-\uffef]/g, " $& ");
  const words = spaced.split(/[^a-z\P{ASCII}]+/iu).filter((word) => /\P{ASCII}/u.test(word));
  const edges = new RegExp(`^[${marks}]+|[${marks}]+$`, "g");
  const good = words.filter((word) =>
    word
      .replace(edges, "")
      .split(/[’–—…\u00a0]/)
      .every((part) => !/\P{ASCII}/u.test(part) || page.fits(part)),
  );
  return good.length >= words.length * leastShareThatFits;
}

/** Two bytes of Chinese are valid UTF-8 by chance now and then, but seldom an accented letter or a curly quote. */
function isPartlyUtf8(sample: Buffer, chosen: CodePage | undefined): boolean {
  const signs = sample.toString().match(/\P{ASCII}/gu) ?? [];
  const valid = signs.filter((sign) => sign !== "\ufffd");
  const usual = valid.filter((sign) => /[À-ÿ–-…]/.test(sign));
  if (valid.length >= signs.length * 0.8 || usual.length * 2 >= signs.length) return true;
  return (
    usual.length > 0 && (!chosen || /125[024]|mac/.test(chosen.name)) && usual.length * 2 >= valid.length
  );
}

function choose(fitting: CodePage[], sample: Buffer): CodePage | undefined {
  const matches = analyse(sample);
  const readings = new Map<string, { page: CodePage; confidence: number }>();
  for (const page of fitting) {
    const confidence = matches.find(({ name }) => page.detected.test(name))?.confidence ?? 0;
    // Code pages that give the same text are not rivals.
    const text = iconv.decode(sample, page.name);
    const same = readings.get(text);
    readings.set(text, { page: same?.page ?? page, confidence: Math.max(confidence, same?.confidence ?? 0) });
  }
  const [best, second] = [...readings.values()].sort((left, right) => right.confidence - left.confidence);
  if (!best || !second) return best?.page;
  // The Latin code pages differ in a few letters, so no lead among them is large. The Western one is by far the commonest.
  const needed = best.page.name === "windows-1252" && /125[04]/.test(second.page.name) ? 1 : leastLead;
  return best.confidence - second.confidence >= needed ? best.page : undefined;
}
