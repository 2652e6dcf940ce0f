import { createHash } from "node:crypto";
import { amount, counted } from "../../terminal/text.ts";
import { names } from "../folder.ts";
import { labelOf, type Result, type Status, summaryOf } from "../results.ts";
import { text } from "./markup.ts";
import { script } from "./script.ts";
import { style } from "./style.ts";
import { Tiles } from "./tiles.ts";

/** What a contact sheet shows. */
export interface Page {
  title: string;
  folder: string;
  results: Map<string, Result>;
  /** The names of the user's own columns. */
  carried: string[];
  /** What the folder has cost. */
  credits: number;
  /** The command that `--redo` is added to, if it can be written for every shell. */
  command: string | undefined;
}

interface Menu {
  name: string;
  read(result: Result): string;
  values: string[];
}

const groups: [string, Status[]][] = [
  ["Failed or in doubt", ["failed", "in_doubt"]],
  ["Done", ["succeeded"]],
  ["Still to do", ["unfinished", "not_started"]],
  ["Skipped", ["skipped"]],
];
/** A column with more values than this is left to the search box. */
const longestMenu = 30;
const mostMenus = 6;

/** `index.html`. Only its own script runs, and nothing is fetched from the network, whatever a text holds. */
export function contactSheet({ title, folder, results, carried, credits, command }: Page): string {
  const all = [...results.values()];
  const scriptHash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; img-src 'self' file:; media-src 'self' file:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'`;
  const replaced = credits - all.reduce((sum, result) => sum + (result.credits ?? 0), 0);
  const share = replaced > 1e-6 ? `, of which ${amount(replaced)} went on earlier takes and rows` : "";
  const menus = menusOf(all, carried);
  const tiles = new Tiles(results, carried, folder);
  const sections = groups.flatMap(([heading, statuses]) => {
    const drawn = all
      .filter(({ status }) => statuses.includes(status))
      .map((result) =>
        tiles.draw(
          result,
          menus.map(({ values, read }) => values.indexOf(read(result))),
        ),
      );
    return drawn.length > 0
      ? `<section>\n<h2>${heading}</h2>\n<div class="tiles">\n${drawn.join("")}</div>\n</section>\n`
      : [];
  });
  const instruction = command
    ? "For a new take of each, run this where you ran the batch."
    : "For a new take of each, add this to the command that you ran.";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${text(title)}</title>
<style>${style}</style>
<h1>${text(title)}</h1>
<p class="facts">${summaryOf(all)} · ${counted(credits, "credit")}${share} · <a href="${names.results}">${names.results}</a></p>
<nav id="filters" aria-label="Filters" hidden>
<input id="search" type="search" placeholder="Search" aria-label="Search">
${menus.map(drawMenu).join("\n")}
<label><input id="ticked-only" type="checkbox" autocomplete="off">Ticked only</label>
<button id="tick-shown">Tick all shown</button>
<span id="shown" class="facts" role="status"></span>
</nav>
<main>
${sections.join("")}</main>
<aside id="redo" aria-label="Redo" hidden>
<p><strong id="count"></strong> ${instruction} <span id="too-long" class="reason" hidden>The line is too long for Windows, so tick fewer rows there.</span></p>
<textarea id="line" rows="2" readonly aria-label="The line to run" data-start="${command ? `${text(command)} ` : ""}"></textarea>
<button id="copy">Copy</button>
<button id="untick">Untick all</button>
</aside>
<script>${script}</script>
`;
}

/** One for the status, the job type, and each of the user's columns, where that sorts the rows into a few groups. */
function menusOf(results: Result[], carried: string[]): Menu[] {
  const readers: [string, Menu["read"]][] = [
    ["status", ({ status }) => labelOf(status)],
    ["job type", ({ row }) => row.draft.jobType],
    ...carried.map((name, at): [string, Menu["read"]] => [name, ({ row }) => row.carried[at] ?? ""]),
  ];
  return readers
    .map(([name, read]) => ({ name, read, values: [...new Set(results.map(read))] }))
    .filter(({ values }) => values.length > 1 && values.length <= longestMenu)
    .slice(0, mostMenus);
}

function drawMenu({ name, values }: Menu): string {
  const options = values.map(
    (value, at) => `<option value="${at}">${text(`${name}: ${value || "(empty)"}`)}</option>`,
  );
  return `<select aria-label="${text(name)}"><option value="">${text(name)}: any</option>${options.join("")}</select>`;
}
