import { posix } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { CommandError } from "../errors.ts";
import { checkRowCount, headerDepth, limits } from "./sheet.ts";

/** The cells that a picture lies over, counted from 0. A tall picture belongs to the row at its middle. */
export interface Picture {
  row: number;
  firstColumn: number;
  lastColumn: number;
}

/** A cell's plain text, with formatted runs after it. SheetJS reads only the plain part. */
const textBeforeRuns = /(<(?:\w+:)?(?:si|is)>\s*)(<((?:\w+:)?)t(?: [^>]*)?>[^<]*<\/\3t>)(?=\s*<\3r>)/g;

/** The XML files in a workbook's zip, for what SheetJS does not read. */
export class XlsxParts {
  /** Whether the zip holds a picture anywhere. */
  hasMedia = false;
  readonly #files: Record<string, Uint8Array>;

  /** Refuses a workbook that is too large. It counts without parsing, which is what takes the time and the memory. */
  constructor(zip: Buffer) {
    let unpacked = 0;
    this.#files = unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        unpacked += originalSize;
        this.hasMedia ||= /(^|\/)(media|Pictures)\/./.test(name);
        if (unpacked <= limits.unpackedMegabytes * 2 ** 20) return /\.(xml|rels)$/.test(name);
        throw new CommandError(
          `The workbook unpacks to more than ${limits.unpackedMegabytes} MB, which is the limit.`,
        );
      },
    });
    for (const name of this.#named(/worksheets\/[^/]+\.xml$/)) {
      let rows = 0;
      // A row that is only formatted has no value at its end, or anywhere.
      for (const row of this.#text(name).split("</row>"))
        if (/<\/(v|is)>/.test(row)) checkRowCount(++rows - headerDepth);
    }
  }

  /** OpenDocument and Excel's binary format are zips too. */
  get isXlsx(): boolean {
    return this.#named(/workbook\d*\.xml$/).length > 0;
  }

  /** Whether its writer has left the formulas for a spreadsheet to calculate. */
  get awaitsCalculation(): boolean {
    return /fullCalcOnLoad=["'](1|true)/.test(this.#text("xl/workbook.xml"));
  }

  /** The workbook with each such plain text made a run, or nothing if it has none. */
  withWholeTexts(): Uint8Array | undefined {
    const mended = this.#named(/(sharedStrings|worksheets\/[^/]+)\.xml$/).flatMap((name) => {
      const xml = this.#text(name);
      const whole = /[<:]r>/.test(xml) ? xml.replace(textBeforeRuns, "$1<$3r>$2</$3r>") : xml;
      return whole.length === xml.length ? [] : [[name, Buffer.from(whole, "latin1")] as const];
    });
    return mended.length > 0
      ? zipSync({ ...this.#files, ...Object.fromEntries(mended) }, { level: 0 })
      : undefined;
  }

  /** The pictures that float over a sheet, which is given by its place in the workbook. */
  picturesOn(place: number): Picture[] {
    const tag = this.#text("xl/workbook.xml").match(/<(\w+:)?sheet\s[^>]*>/g)?.[place] ?? "";
    const sheet = this.#linksOf("xl/workbook.xml").find(({ id }) => id === attribute(tag, "\\w+:id"));
    const drawings = sheet ? this.#linksOf(sheet.path).filter(({ type }) => type.endsWith("/drawing")) : [];
    const anchors = drawings.flatMap(({ path }) => this.#text(path).split(/<\/(?:\w+:)?\w+CellAnchor>/));
    return anchors.flatMap((anchor) => {
      const [from, to = from] = ["from", "to"].map((corner) => cornerOf(anchor, corner));
      if (!from || !to || !/<(\w+:)?pic[\s>]/.test(anchor)) return [];
      const row = Math.max(from.row, Math.ceil((from.row + to.row - 1) / 2));
      return [{ row, firstColumn: from.column, lastColumn: Math.max(from.column, to.column) }];
    });
  }

  #linksOf(path: string): { id: string; type: string; path: string }[] {
    const { dir, base } = posix.parse(path);
    const tags = this.#text(`${dir}/_rels/${base}.rels`).match(/<(\w+:)?Relationship\s[^>]*>/g) ?? [];
    return tags.map((tag) => ({
      id: attribute(tag, "Id"),
      type: attribute(tag, "Type"),
      path: posix.resolve("/", dir, attribute(tag, "Target")).slice(1),
    }));
  }

  #named(pattern: RegExp): string[] {
    return Object.keys(this.#files).filter((name) => pattern.test(name));
  }

  /** Latin-1 keeps every byte as it is, and only the markup is looked at. */
  #text(name: string): string {
    const bytes = this.#files[name];
    return bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1") : "";
  }
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";
}

function cornerOf(anchor: string, corner: string): { row: number; column: number } | undefined {
  const start = anchor.search(new RegExp(`<(\\w+:)?${corner}>`));
  if (start < 0) return undefined;
  const numberIn = (name: string): number =>
    Number(new RegExp(`<(?:\\w+:)?${name}>\\s*(\\d+)`).exec(anchor.slice(start))?.[1] ?? 0);
  // A picture that ends just where a cell begins does not lie over that cell.
  const before = (offset: string): number => Number(corner === "to" && numberIn(offset) === 0);
  return { row: numberIn("row") - before("rowOff"), column: numberIn("col") - before("colOff") };
}
