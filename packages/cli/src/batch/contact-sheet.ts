import { counted } from "../terminal/text.ts";
import { names } from "./folder.ts";
import { labelOf, promptOf, type Result, summaryOf } from "./results.ts";

const style = `
:root { color-scheme: light dark; --page: #f4f4f2; --card: #fff; --faint: #63635e; --well: #e9e9e6; --bad: #b42318; }
@media (prefers-color-scheme: dark) { :root { --page: #161615; --card: #232321; --faint: #a9a9a3; --well: #30302d; --bad: #ff9b8f; } }
body { margin: 0 auto; max-width: 90rem; padding: 1.5rem; background: var(--page); font: 15px/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { margin: 1.5rem 0 0.75rem; font-size: 1.1rem; }
p { margin: 0.25rem 0 0; }
section { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)); gap: 1rem; }
figure { margin: 0; border-radius: 0.5rem; overflow: hidden; background: var(--card); content-visibility: auto; contain-intrinsic-size: auto 18rem; }
figcaption { padding: 0.5rem 0.75rem 0.75rem; }
img, video { display: block; width: 100%; aspect-ratio: 4 / 3; object-fit: contain; background: var(--well); }
.several { display: grid; grid-template-columns: 1fr 1fr; gap: 2px; }
.prompt { max-height: 7em; overflow: auto; white-space: pre-line; }
.facts { color: var(--faint); font-size: 0.85rem; }
.reason { color: var(--bad); }
`;

/** No script runs, and nothing is fetched from the network, whatever a text holds. */
const policy = "default-src 'none'; img-src 'self' file:; media-src 'self' file:; style-src 'unsafe-inline'";
/** A browser allows a page only so many players, so the later videos load when they are played. */
const mostPreloadedVideos = 50;

/** `index.html`, in pieces. `carried` names the user's own columns. */
export function* contactSheet(title: string, results: Result[], carried: string[]): Generator<string> {
  const credits = results.reduce((sum, result) => sum + (result.credits ?? 0), 0);
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${text(title)}</title>
<style>${style}</style>
<h1>${text(title)}</h1>
<p class="facts">${summaryOf(results)} · ${counted(credits, "credit")} · <a href="${names.results}">${names.results}</a></p>
`;
  let videos = 0;
  function mediaOf(name: string, prompt: string): string {
    const url = text(encodeURIComponent(name));
    if (/\.(mp4|webm|mov|m4v|mkv)$/.test(name)) {
      return `<video src="${url}" controls loop preload="${++videos > mostPreloadedVideos ? "none" : "metadata"}"></video>`;
    }
    const isPicture = /\.(png|jpe?g|webp|gif|avif|bmp|svg)$/.test(name);
    return `<a href="${url}">${isPicture ? `<img src="${url}" alt="${text(prompt)}" loading="lazy">` : text(name)}</a>`;
  }

  const groups: [string, Result[]][] = [
    ["Failed or in doubt", results.filter(({ status }) => status === "failed" || status === "in_doubt")],
    ["Done", results.filter(({ status }) => status === "succeeded")],
    ["Still to do", results.filter(({ status }) => status === "unfinished" || status === "not_started")],
  ];
  for (const [heading, group] of groups.filter(([, each]) => each.length > 0)) {
    yield `<h2>${heading}</h2>\n<section>\n`;
    for (const result of group) {
      const media = result.files.map((name) => mediaOf(name, promptOf(result.row)));
      const shown = media.length > 1 ? `<div class="several">${media.join("")}</div>` : media.join("");
      yield `<figure>${shown}<figcaption>${captionOf(result, carried)}</figcaption></figure>\n`;
    }
    yield "</section>\n";
  }
}

function captionOf({ row, status, credits, error }: Result, carried: string[]): string {
  const cost = credits === undefined ? [] : [counted(credits, "credit")];
  const own = carried.flatMap((name, at) => (row.carried[at] ? [`${name}: ${row.carried[at]}`] : []));
  const paragraphs = [
    ["prompt", promptOf(row)],
    ["reason", status !== "succeeded" && [labelOf(status), error].filter(Boolean).join(": ")],
    ["facts", [row.key, row.draft.jobType, ...cost].join(" · ")],
    ["facts", own.join(" · ")],
  ];
  return paragraphs
    .map(([kind, words]) => (words ? `<p class="${kind}" dir="auto">${text(words)}</p>` : ""))
    .join("");
}

function text(words: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return words.replace(/[&<>"]/g, (sign) => entities[sign] ?? "");
}
