import { describe, expect, test } from "vitest";
import { parseCsv, studio } from "./in-process.ts";
import { library, png } from "./setup.ts";

// These workbooks come from two writers other than the library that reads them.

const inputs = ({ value }) => value.rows.map(({ input }) => input);
const promptsOf = (run) => inputs(run).map(({ prompt }) => prompt);
const refused = (pattern) => ({ code: 2, stderr: expect.stringMatching(pattern) });

async function exceljs(rows, change = () => {}) {
  const book = new (library("exceljs").Workbook)();
  const sheet = book.addWorksheet("Shots");
  sheet.addRows(rows);
  change(sheet, book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

function writeExcelFile(rows, options = {}) {
  const writer = library("write-excel-file/node");
  return (writer.default ?? writer)(rows, options).toBuffer();
}

function edited(zip, name, from, to) {
  const { unzipSync, zipSync } = library("fflate");
  const parts = unzipSync(zip);
  const xml = String(Buffer.from(parts[name]));
  expect(xml).toMatch(from);
  return zipSync({ ...parts, [name]: Buffer.from(xml.replace(from, to)) });
}

const writers = {
  exceljs: {
    plain: exceljs,
    withHeading: (header, heading, row) =>
      exceljs([header, [heading], row], (sheet) => sheet.mergeCells("A2:C2")),
    withPicture: (rows, row, column) =>
      exceljs(rows, (sheet, book) => {
        const place = { tl: { col: column - 1, row: row - 1 }, ext: { width: 40, height: 20 } };
        sheet.addImage(book.addImage({ buffer: png, extension: "png" }), place);
      }),
  },
  "write-excel-file": {
    plain: (rows) => writeExcelFile(rows, { dateFormat: "yyyy-mm-dd" }),
    withHeading: (header, value, row) =>
      writeExcelFile([header, [{ value, columnSpan: 3 }, null, null], row]),
    withPicture: (rows, row, column) =>
      writeExcelFile(rows, {
        images: [
          { content: png, contentType: "image/png", width: 40, height: 20, dpi: 96, anchor: { row, column } },
        ],
      }),
  },
};

describe.each(Object.entries(writers))("a workbook from %s", (_, writer) => {
  test("gives the keys and inputs that the same table gives as CSV, and its date", async () => {
    const { write, read, dryRun, batch } = await studio();
    const header = ["key", "prompt", "job_type", "seed", "sound", "due"];
    const rows = [
      [7, 'a café & "bar",\n<灯台>', "seedream_v4_t2i", 4006381333931, null, new Date("2027-01-05")],
      [null, "waves", "kling_2_6_t2v", null, true],
    ];
    write("a.xlsx", await writer.plain([header, ...rows]));
    write(
      "a.csv",
      `${header}\n7,"a café & ""bar"",\n<灯台>",seedream_v4_t2i,4006381333931\n,waves,kling_2_6_t2v,,yes`,
    );
    expect((await dryRun("a.xlsx")).value.rows).toEqual((await dryRun("a.csv")).value.rows);
    await batch("a.xlsx", "--where", "due=2027-01-05");
    expect(parseCsv(read("out/results.csv"))[0]).toMatchObject({ status: "succeeded", due: "2027-01-05" });
  });

  test("has its merged headings left out, and named", async () => {
    const { write, dryRun } = await studio();
    write(
      "a.xlsx",
      await writer.withHeading(["prompt", "aspect_ratio", "note"], "MONDAY", ["a cat", "9:16", "x"]),
    );
    const run = await dryRun("a.xlsx");
    expect([promptsOf(run), run.stderr]).toEqual([
      ["a cat"],
      expect.stringMatching(/headings.*row 2 \("MONDAY"\)/),
    ]);
  });

  test("is refused for a picture in place of a reference, but not for a preview or a logo", async () => {
    const { write, dryRun } = await studio();
    write("mug.png", png);
    const table = (column, cell) => [
      ["prompt", "job_type", column],
      ["this mug", "kling_3_0_video", cell],
    ];
    for (const column of ["reference", "Reference photo"]) {
      write("a.xlsx", await writer.withPicture(table(column, null), 2, 3));
      expect(await dryRun("a.xlsx")).toMatchObject(
        refused(`row 2, column "${column}": .*pictures in a workbook are not read`),
      );
    }
    for (const book of [
      writer.withPicture(table("reference", "mug.png"), 2, 3),
      writer.withPicture(table("reference", null), 1, 5),
    ]) {
      write("a.xlsx", await book);
      expect(await dryRun("a.xlsx")).toMatchObject({
        code: 0,
        stderr: expect.stringContaining("are not read"),
      });
    }
  });
});

test("formulas that were never calculated are refused, and a calculated 0 is a value", async () => {
  const { write, dryRun } = await studio();
  const uncalculated = (_, book) => Object.assign(book.calcProperties, { fullCalcOnLoad: true });
  const formula = '"a photo of a "&A2';
  // LibreOffice keeps the 0, and drops the request to calculate.
  for (const [cell, change] of [
    [{ formula, result: 0 }, uncalculated],
    [{ formula, result: 0 }],
    [{ formula }],
  ]) {
    write(
      "a.xlsx",
      await exceljs(
        [
          ["thing", "prompt"],
          ["mug", cell],
        ],
        change,
      ),
    );
    expect(await dryRun("a.xlsx")).toMatchObject(
      refused(/row 2, column "prompt": .*Open the workbook.*save it first/),
    );
  }
  write(
    "a.xlsx",
    await writeExcelFile([
      ["thing", "prompt"],
      ["mug", { type: "Formula", value: formula }],
    ]),
  );
  expect(await dryRun("a.xlsx")).toMatchObject(refused(/has not been calculated/));

  const row = ["mug", { formula, result: "a photo of a mug" }, { formula: "LEN(A2)-3", result: 0 }];
  write("a.xlsx", await exceljs([["thing", "prompt", "seed"], row]));
  expect(inputs(await dryRun("a.xlsx", "--type", "seedream_v4_t2i"))).toMatchObject([
    { prompt: "a photo of a mug", seed: 0 },
  ]);
});

test("formulas that were dragged past the data are left out, or refused in a row that has something typed", async () => {
  const { write, dryRun } = await studio();
  const prompt = (row, result) => ({ formula: `$E$1&A${row}&", "&'More data'!A${row}`, result });
  const rows = [
    ["who", "prompt", "aspect_ratio"],
    ["Aiko", prompt(2, "photo of Aiko, ")],
    [null, prompt(3, "photo of , a café")],
    [null, prompt(4, "photo of , ")],
  ];
  const more = (_, book) => Object.assign(book.addWorksheet("More data").getCell("A3"), { value: "a café" });
  write("a.xlsx", await exceljs(rows, more));
  const run = await dryRun("a.xlsx");
  expect(promptsOf(run)).toEqual(["photo of Aiko,", "photo of , a café"]);
  expect(run.stderr).toContain("only formulas that read empty cells: row 4.");

  rows[3].push("9:16");
  write("a.xlsx", await exceljs(rows, more));
  expect(await dryRun("a.xlsx")).toMatchObject(
    refused(/row 4, column "prompt": Its formula reads only empty cells/),
  );
  write("a.csv", 'who,prompt\nAiko,"Aiko, café"\n,", "\n');
  expect(await dryRun("a.csv")).toMatchObject(refused(/row 3, column "prompt": "," has no words/));
});

test("hidden rows and columns are named, and --skip-hidden leaves the rows out", async () => {
  const { write, dryRun } = await studio();
  const rows = [["prompt", "resolution"], ...[..."abcdef"].map((prompt) => [prompt, "2K"])];
  const hide = (sheet) => {
    for (const part of [...sheet.getRows(4, 4), sheet.getColumn(2)]) part.hidden = true;
  };
  write("a.xlsx", await exceljs(rows, hide));
  expect(await dryRun("a.xlsx")).toMatchObject({
    value: { to_order: 6 },
    stderr: expect.stringMatching(
      /column "resolution".*4 of the rows to order are hidden.*rows 4, 5, 6 and 7. --skip-hidden/s,
    ),
  });
  expect((await dryRun("a.xlsx", "--skip-hidden")).value).toMatchObject({
    to_order: 2,
    skipped: 4,
    credits: 10,
  });
});

test("a file that may not say what is hidden is named as such", async () => {
  const { write, dryRun } = await studio();
  write("a.csv", "prompt\na cat\n");
  expect((await dryRun("a.csv", "--skip-hidden")).stderr).toContain("--skip-hidden leaves nothing out");
  const xlsx = library("@e965/xlsx");
  write(
    "a.xls",
    xlsx.write(xlsx.read("prompt\na cat", { type: "string" }), { type: "buffer", bookType: "xls" }),
  );
  expect(await dryRun("a.xls")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("not an xlsx file"),
  });
});

test("a date is the right day in both date systems, and a text with formatted runs is whole", async () => {
  const { write, dryRun } = await studio();
  const runs = { richText: [{ text: "a red " }, { text: "fox", font: { bold: true } }] };
  const book = await exceljs(
    [
      ["key", "prompt"],
      [new Date("2027-01-05"), runs],
    ],
    (_, { properties }) => Object.assign(properties, { date1904: true }),
  );
  write("a.xlsx", edited(book, "xl/sharedStrings.xml", /<r>(<t[^>]*>a red <\/t>)<\/r>/, "$1"));
  expect((await dryRun("a.xlsx")).value.rows).toMatchObject([
    { key: "2027-01-05", input: { prompt: "a red fox" } },
  ]);
});

test("a row that was paid for as an earlier release misread it stays paid for", async () => {
  const { write, batch, jobs } = await studio();
  write("a.csv", "key,prompt\n1/4/23,a cat\n,a red\n,MONDAY\n");
  await batch("a.csv");
  const runs = { richText: [{ text: "a red " }, { text: "fox", font: { bold: true } }] };
  const book = await exceljs(
    [
      ["key", "prompt"],
      [new Date("2027-01-05"), "a cat"],
      [null, runs],
    ],
    (_, { properties }) => Object.assign(properties, { date1904: true }),
  );
  write("a.xlsx", edited(book, "xl/sharedStrings.xml", /<r>(<t[^>]*>a red <\/t>)<\/r>/, "$1"));
  expect(await batch("a.xlsx")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/"2027-01-05" \(was "1\/4\/23"\).*misread a cell of "a-red-fox-/s),
  });
  expect(jobs()).toHaveLength(3);
});

test("braces that name a column are refused, and other braces are text", async () => {
  const { write, dryRun } = await studio();
  write("a.csv", "key,Colour,product\na,red,mug\nb,blue,lamp\n");
  expect(await dryRun("a.csv", "--set", "prompt=a {colour} {product}")).toMatchObject(
    refused(/1 problem.*--set prompt: Braces are not filled in/s),
  );
  expect((await dryRun("a.csv", "--set", "prompt=a {{masterpiece}}")).code).toBe(0);
});

test("a column that may be meant as a field is named with that field", async () => {
  const { write, dryRun } = await studio();
  write("a.csv", "prompt,Reference photo,Image,Length,Seconds,client\na,,,,,\n");
  expect((await dryRun("a.csv")).stderr).toMatch(
    /"Reference photo", name it reference.*"Image", name it reference.*"Length", name it length_seconds or duration.*"Seconds", name it length_seconds or duration\.$/m,
  );
});

test("a Mac's CSV is found or offered, and an encoding that is given shows a line too", async () => {
  const { write, dryRun } = await studio();
  const { encode } = library("iconv-lite");
  write("a.csv", encode("prompt\run café\r", "macintosh"));
  expect(promptsOf(await dryRun("a.csv"))).toEqual(["un café"]);
  expect((await dryRun("a.csv", "--encoding", "windows-1252")).stderr).toContain('line 2 has "un cafŽ"');
  for (const prompt of ["une fenêtre", "Größe über", "el niño", "the keeper’s “cat”", "Élodie à la plage"]) {
    write("a.csv", encode(`prompt\n${prompt}\n`, "macintosh"));
    expect((await dryRun("a.csv")).stderr).toMatch(new RegExp(`macintosh.*"${prompt}"`));
  }
});
