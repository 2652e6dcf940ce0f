import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { checkSheet } from "../../packages/cli/src/batch/check-sheet.ts";
import { describeRow } from "../../packages/cli/src/batch/report.ts";
import { readSettings } from "../../packages/cli/src/input/settings.ts";
import { readSheet } from "../../packages/cli/src/sheet/read-sheet.ts";
import { scratchFolder } from "../support/processes.ts";
import { failure } from "../support/setup.ts";
import { library, png, workbook } from "./setup.ts";

// These are many, so they run the command's reading in this process. The other files run the whole command.

const { encode } = library("iconv-lite");
const enums = {
  flux_options: {
    aspect_ratios: ["1:1", "16:9", "9:16"],
    resolutions: ["1K", "2K"],
    max_reference_images: 2,
  },
  nanobanana_options: { max_num_images: 10 },
};
let notes;
beforeEach(() => {
  notes = [];
  const spy = vi.spyOn(console, "error").mockImplementation((line) => notes.push(line));
  return () => spy.mockRestore();
});

async function read(name, content, { carry = [], ...flags } = {}) {
  const folder = scratchFolder();
  const path = join(folder, name);
  const files = { [name]: content, "fox.png": png, "a, b.png": png, "empty.png": "", "notes.doc": "words" };
  for (const [file, bytes] of Object.entries(files)) writeFileSync(join(folder, file), bytes);
  const settings = readSettings({ type: "flux2_pro_t2i", ...flags });
  const { rows } = await checkSheet(await readSheet(path, flags), { path, enums, settings, carry });
  return rows.map(describeRow).map(({ key, input }) => ({ key, ...input }));
}

async function refusal(...given) {
  const { message, lines } = await failure(read(...given));
  return [message, ...lines].join("\n");
}

const table = [
  ["prompt", "aspect_ratio"],
  ["a fox, in the café", "16:9"],
  ["the keeper’s cat", "1:1"],
];
const csv = 'prompt,aspect_ratio\n"a fox, in the café",16:9\nthe keeper’s cat,1:1\n';
const joined = (separator) => table.map((row) => row.join(separator)).join("\n");
const records = table.slice(1).map(([prompt, aspect_ratio]) => ({ prompt, aspect_ratio }));
const flux = { job_type: "flux2_pro_t2i", resolution: "1K" };

describe("a file as people save it gives the same keys and inputs as a clean one", () => {
  // Journals hold these keys. If they change, users' old sheets are paid for again.
  const clean = [
    { key: "a-fox-in-the-café-b671abf1cabe", ...flux, ...records[0] },
    { key: "the-keeper-s-cat-90b4235052f9", ...flux, ...records[1] },
  ];
  test.each([
    ["a clean CSV", "a.csv", csv],
    ["a byte-order mark", "a.csv", `\ufeff${csv}`],
    ["UTF-16", "a.csv", encode(csv, "utf-16be", { addBOM: true })],
    ["UTF-16 with no mark", "a.csv", encode(csv, "utf-16le")],
    ["Excel's Unicode Text", "a.txt", encode(joined("\t"), "utf-16le", { addBOM: true })],
    ["Windows-1252", "a.csv", encode(csv, "windows-1252")],
    ["CR line ends", "a.csv", csv.replaceAll("\n", "\r")],
    ["mixed line ends", "a.csv", csv.replace("\n", "\r\n")],
    ["separate accents and no-break spaces", "a.csv", csv.normalize("NFD").replaceAll(" ", "\u00a0")],
    ["semicolons, with Excel's hint", "A.CSV", `sep=;\n${joined(";")}`],
    ["tabs", "a.tsv", joined("\t")],
    [
      "spaces after separators",
      "a.csv",
      'aspect_ratio, prompt\n16:9, "a fox, in the café"\n1:1, the keeper’s cat',
    ],
    ["a title and empty rows", "a.csv", `Autumn, second try\n\n${csv.replace("9\n", "9\n,\n \n")},\n,\n`],
    [
      "names in other cases and spacing",
      "a.csv",
      csv.replace("prompt,aspect_ratio", " PROMPT ,Aspect Ratio"),
    ],
    ["a code fence", "a.csv", `\`\`\`csv\n${csv}\`\`\`\n`],
    ["a header that comes again", "a.csv", csv.replace("9\n", "9\nprompt,aspect_ratio\n")],
    [
      "a default that is written out",
      "a.csv",
      'prompt,aspectRatio,resolution\n"a fox, in the café",16:9,1k\nthe keeper’s cat,,',
    ],
    ["JSON Lines", "a.jsonl", records.map((record) => `${JSON.stringify(record)}\r\n\r\n`).join("")],
    [
      "a JSON array of items",
      "a.json",
      JSON.stringify(
        records.map((input) => ({ input })),
        null,
        2,
      ),
    ],
    ["xlsx", "a.xlsx", workbook({ Prompts: table })],
    [
      "xlsx behind a sheet of notes, and off the corner",
      "a.xlsx",
      workbook({ Notes: [["Hello"]], Prompts: [[], ...table.map((row) => [null, ...row])] }),
    ],
    [
      "xlsx behind a hidden sheet",
      "a.xlsx",
      workbook({ Old: [["prompt"], ["old"]], New: table }, (book) =>
        library("@e965/xlsx").utils.book_set_sheet_visibility(book, 0, 1),
      ),
    ],
  ])("%s", async (_, name, content) => {
    expect(await read(name, content)).toEqual(clean);
  });
});

test.each([
  ["windows-1252", "Élodie à la fenêtre, près d’un château"],
  ["windows-1250", "žlutý kůň běží přes řeku"],
  ["windows-1251", "маяк на закате"],
  ["gbk", "黄昏时的灯塔"],
  ["gbk", "a café 策定稠窖"],
  ["big5", "黃昏時的燈塔"],
  ["shift_jis", "夕暮れの灯台"],
  ["euc-kr", "눈 속의 붉은 여우, 유화 스타일로 그린 그림"],
])("a text file in %s is read, and the user is shown how: %s", async (encoding, prompt) => {
  expect(await read("a.txt", encode(`${prompt}\r\n`, encoding))).toMatchObject([{ prompt }]);
  expect(notes[0]).toContain(`read as ${encoding}`);
});

test("an encoding that cannot be told is refused with its readings, and --encoding settles it", async () => {
  const bytes = encode("a cat\n고양이\n", "euc-kr");
  expect(await refusal("a.txt", bytes)).toMatch(
    /cannot be told: line 2 .*--encoding gbk.*--encoding euc-kr gives "고양이"/s,
  );
  expect(await read("a.txt", bytes, { encoding: "euc-kr" })).toMatchObject([{}, { prompt: "고양이" }]);
});

test.each([
  [
    "a text file",
    "a.txt",
    'a fox, quality, sound\n"OPEN" sign; red\n',
    ["a fox, quality, sound", '"OPEN" sign; red'],
  ],
  [
    "a CSV of one column",
    "a.csv",
    'prompt\na fox, at dusk\n"a cat, ""Tom"""\n',
    ["a fox, at dusk", 'a cat, "Tom"'],
  ],
  ["a CSV with bare quotes", "a.csv", 'prompt,note\na 12" record,x\n', ['a 12" record']],
  ["a cell of two lines", "a.csv", 'prompt,note\r\n"one\r\ntwo",x\r\n', ["one\ntwo"]],
])("commas and quotes stay in the prompts of %s", async (_, name, content, prompts) => {
  expect((await read(name, content)).map(({ prompt }) => prompt)).toEqual(prompts);
});

test("rows that are alike each get a key", async () => {
  const [first, second] = await read("a.txt", "a fox\na fox\n");
  expect(second.key).toBe(`${first.key}-take2`);
});

test("cells become their fields' types, and a reference goes to its engine's own field", async () => {
  const id = crypto.randomUUID();
  const sheet = `key;job type;prompt;reference;length seconds;sound;duration
    a;kling_2_6_i2v;go;"fox.png; ${id}";10,0;Yes;
    b;WAN_2_6_I2V;go;a, b.png;;;10
    c;topaz_video_upscale;;@a;;;`;
  expect(await read("a.csv", sheet)).toMatchObject([
    { reference_asset_ids: ["fox.png", id], length_seconds: 10, sound: true },
    { job_type: "wan_2_6_i2v", reference_asset_id: ["a, b.png"], duration: "10" },
    { reference_asset_id: ["@a"] },
  ]);
});

test("--set fills the empty cells of the rows that have the field", async () => {
  const sheet = "prompt,job_type,resolution\na,,\nb,,1K\nc,kling_2_6_t2v,\n";
  const rows = await read("a.csv", sheet, { set: ["resolution=2K"] });
  expect(rows.map(({ resolution }) => resolution)).toEqual(["2K", "1K", undefined]);
});

test("other columns are named once, and --carry keeps one that looks like a field", async () => {
  const rows = await read("a.csv", "index,prompt,model,size\n0,a,x,XL\n1,b,y,S\n", { carry: ["Size"] });
  expect(Object.keys(rows[0]).sort()).toEqual(["aspect_ratio", "job_type", "key", "prompt", "resolution"]);
  expect(notes.filter((line) => line.includes("model"))).toEqual([
    expect.stringContaining("index, model, size"),
  ]);
});

test("a workbook's merged cells count for each of their rows, and a padded number keeps its zeros", async () => {
  const rows = [
    ["key", "prompt", "aspect_ratio"],
    [{ t: "n", v: 7, z: "000" }, "a", "16:9"],
    [8, "b"],
  ];
  const merge = (book) =>
    Object.assign(book.Sheets.S, { "!merges": [{ s: { r: 1, c: 2 }, e: { r: 2, c: 2 } }] });
  expect(await read("a.xlsx", workbook({ S: rows }, merge))).toMatchObject([
    { key: "007", aspect_ratio: "16:9" },
    { key: "8", aspect_ratio: "16:9" },
  ]);
});

const withCell = (cell) => workbook({ S: [table[0], ["a", cell]] });
/** As a script writes one: no spreadsheet has worked it out yet. */
function withBareFormula() {
  const { unzipSync, zipSync } = library("fflate");
  const parts = unzipSync(withCell(7));
  const name = "xl/worksheets/sheet1.xml";
  parts[name] = Buffer.from(String(Buffer.from(parts[name])).replace("<v>7</v>", "<f>C1</f><v></v>"));
  return zipSync(parts);
}
const i2i = "key,job_type,prompt,Reference\n";

test.each([
  [
    "a misspelt field",
    "a.csv",
    "prompt,aspect ration\na,1:1",
    /column "aspect ration": Did you mean aspect_ratio/,
  ],
  ["a misspelt prompt", "a.csv", "pormpt\na", /column "pormpt": Did you mean prompt/],
  [
    "job types under another name",
    "a.csv",
    "prompt,type\na,kling_2_6_t2v",
    /column "type": Did you mean job_type/,
  ],
  ["a field twice", "a.csv", "prompt,Prompt\na,b", /column "Prompt": Another column is prompt/],
  [
    "another engine's field",
    "a.csv",
    "prompt,num_images\na,4",
    /row 2, column "num_images": flux2_pro_t2i has no such/,
  ],
  [
    "a misspelt job type",
    "a.csv",
    "prompt,job_type\na,flux2_pro_t2",
    /row 2, column "job_type".*Did you mean flux2_pro_t2i/,
  ],
  [
    "an option that is ruled out",
    "a.csv",
    "Title\n\nprompt,Resolution\na,8K",
    /row 4, column "Resolution".*takes 1K, 2K/,
  ],
  ["a count over the limit", "a.csv", "prompt,job_type,num_images\na,nanobanana_t2i,11", /row 2.*at most 10/],
  [
    "a number that reads two ways",
    "a.csv",
    "prompt,job_type,seed\na,seedream_v4_t2i,1.000",
    /row 2, column "seed".*two ways/,
  ],
  [
    "a ratio saved as a time",
    "a.csv",
    "prompt,aspect_ratio\na,16:09",
    /row 2, column "aspect_ratio": "16:09" is a time/,
  ],
  ["a ratio saved as a time of day", "a.csv", "prompt,aspect_ratio\na,9:16:00 AM", /is a time/],
  [
    "a ratio that is a time in a workbook",
    "a.xlsx",
    withCell({ t: "n", v: 969 / 1440, z: "h:mm" }),
    /row 2.*"16:09" is a time/,
  ],
  ["a formula's error", "a.xlsx", withCell({ t: "e", v: 0x17 }), /row 2, column "aspect_ratio": #REF!/],
  ["a formula with no value", "a.xlsx", withBareFormula(), /row 2, column "aspect_ratio": #CALC!/],
  ["an empty prompt", "a.jsonl", '\n{"key":"a","prompt":null}', /line 2, column "prompt": It is empty/],
  ["a repeated key", "a.csv", "key,prompt\nk,a\nk,b", /row 3, column "key".*also the key of row 2/],
  [
    "a missing file",
    "a.csv",
    `${i2i}a,flux2_pro_i2i,p,owl.png`,
    /row 2, column "Reference": There is no file "owl.png"/,
  ],
  ["an empty file", "a.csv", `${i2i}a,flux2_pro_i2i,p,empty.png`, /row 2.*is empty/],
  ["a file that is no picture", "a.csv", `${i2i}a,flux2_pro_i2i,p,notes.doc`, /row 2.*not a picture/],
  ["no source", "a.csv", `${i2i}a,kling_2_6_i2v,p,`, /row 2, column "Reference": It is missing/],
  [
    "an unknown @key",
    "a.csv",
    `${i2i}fox,,p,\nb,flux2_pro_i2i,p,@fix`,
    /row 3, column "Reference".*Did you mean fox/,
  ],
  [
    "a circle",
    "a.csv",
    `${i2i}c,,p,@a\na,,p,@b\nb,,p,@a`,
    /1 problem.*row 3, column "Reference".*circle: @a → @b → @a/s,
  ],
  [
    "a comma with no quotes",
    "a.csv",
    "prompt,note\na fox, at dusk,\nb,x",
    /Row 2 has 3 cells, and the header has 2/,
  ],
  ["a quote left open", "a.csv", 'prompt,note\n"a fox,x\nb "c" d,y\n"e",z', /Row 2 has a quote/],
  ["a row of totals", "a.csv", "prompt,cost\na,5\nTotal,5", /Row 3 is a row of totals/],
  ["no header", "a.csv", "a fox\na cat", /no header/],
  ["no rows", "a.csv", "prompt\n", /has no rows/],
  ["broken JSON", "a.jsonl", '{"prompt":"a"}\n{"prompt":}', /Line 2 is not valid JSON/],
  ["two sheets of prompts", "a.xlsx", workbook({ A: table, B: table }), /"A", "B". Choose one with --sheet/],
  [
    "a workbook that is cut short",
    "a.xlsx",
    workbook({ A: table }).subarray(0, 900),
    /cannot be read as a workbook/,
  ],
  [
    "mixed encodings",
    "a.txt",
    Buffer.concat([Buffer.from("café\n"), encode("café\n", "latin1")]),
    /mixes encodings.*line 2/,
  ],
  ["a NUL", "a.txt", "a lighthouse\nat dusk\0\n", /Line 2 has a NUL/],
  ["a picture", "a.txt", png, /not text/],
  ["rich text", "a.txt", "{\\rtf1 a fox}", /formatted document/],
  ["a million empty lines", "a.csv", `prompt${"\n".repeat(1_200_000)}a`, /more than 1,100,000 lines/],
  ["an endless line", "a.csv", `prompt,a\n${",".repeat(1_000_001)}`, /Line 2 is longer/],
  ["too many columns", "a.csv", `prompt,a\n${",".repeat(20_000)}`, /more than 500 columns/],
  ["too many rows", "a.txt", "a\n".repeat(200_001), /more than 200,000 rows/],
])("%s is refused, with its place and its cause", async (_, name, content, expected) => {
  expect(await refusal(name, content)).toMatch(expected);
});

test("a bad flag is reported once, and not for each row", async () => {
  expect(await refusal("a.txt", "a\nb\n", { set: ["resolution=8K"] })).toMatch(
    /1 problem.*--set resolution/s,
  );
  expect(await refusal("a.txt", "a\nb\n", { set: ["seed=1"] })).toMatch(/--set seed: No row's job type has/);
  expect(await refusal("a.txt", "a\nb\n", { type: undefined })).toMatch(/1 problem.*--type/s);
});

test("a file over the size limit is refused, and so is a small workbook that unpacks to too much", async () => {
  const path = join(scratchFolder(), "big.csv");
  writeFileSync(path, "");
  truncateSync(path, 2 ** 30);
  expect((await failure(readSheet(path, {}))).message).toContain("larger than 50 MB");

  const zip = Buffer.from(library("fflate").zipSync({ "xl/sharedStrings.xml": png }, { level: 0 }));
  const sizeInDirectory = zip.indexOf("PK\x01\x02") + 24;
  zip.writeUInt32LE(2 ** 30, sizeInDirectory);
  expect(await refusal("a.xlsx", zip)).toContain("unpacks to more than 250 MB");
});
