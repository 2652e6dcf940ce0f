import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Reference } from "../../input/references.ts";
import { counted } from "../../terminal/text.ts";
import { handleOf } from "../redo.ts";
import { labelOf, outdatedSources, promptOf, type Result } from "../results.ts";
import { text } from "./markup.ts";

/** A browser allows a page only so many players, so the later videos load when they are played. */
const mostPreloadedVideos = 50;
const isVideo = (url: string): boolean => /\.(mp4|webm|mov|m4v|mkv)$/i.test(url);
const isPicture = (url: string): boolean => /\.(png|jpe?g|webp|gif|avif|bmp|svg)$/i.test(url);

/** Draws each row of the contact sheet. */
export class Tiles {
  readonly #results: Map<string, Result>;
  readonly #carried: string[];
  readonly #folder: string;
  #videos = 0;

  /** `carried` names the user's own columns, and `folder` is where the page lies. */
  constructor(results: Map<string, Result>, carried: string[], folder: string) {
    this.#results = results;
    this.#carried = carried;
    this.#folder = folder;
  }

  /** `facets` has the row's choice in each of the page's menus. */
  draw(result: Result, facets: number[]): string {
    const { row, files, earlier } = result;
    const media = files.map((name) => this.#output(name, promptOf(row)));
    const shown = media.length > 1 ? `<div class="several">${media.join("")}</div>` : media.join("");
    // The browser takes the picture's own shape once it has loaded. Until then this keeps its place.
    const [, width, height] = /^([\d.]+):([\d.]+)$/.exec(String(row.draft.values.aspect_ratio)) ?? [];
    const shape = width ? ` style="--ratio: ${width} / ${height}"` : "";
    const box = `<input type="checkbox" autocomplete="off" value="${text(handleOf(row.key))}">`;
    const small = [
      ...Object.values(row.draft.references).flatMap((list) =>
        list.map((each) => this.#reference(result, each)),
      ),
      ...earlier.flatMap(({ take, files, status, orderedWith }) =>
        files.length > 0
          ? files.map((name) =>
              this.#small(encodeURIComponent(name), `take ${take}`, String(orderedWith?.prompt ?? "")),
            )
          : `<span>take ${take}: ${status === "failed" ? "failed" : "no file"}</span>`,
      ),
    ];
    const caption = [
      `<label>${box}<bdi>${text(row.key)}</bdi></label>`,
      ...this.#paragraphs(result),
      small.length > 0 ? `<div class="small">${small.join(" ")}</div>` : "",
    ];
    return `<figure data-facets="${facets.join(" ")}"${shape}>${shown}<figcaption>${caption.join(" ")}</figcaption></figure>\n`;
  }

  #paragraphs(result: Result): string[] {
    const { row, status, credits, error, take, hasChanged } = result;
    const facts = [
      row.draft.jobType,
      take > 1 && `take ${take}`,
      credits !== undefined && counted(credits, "credit"),
    ];
    const own = this.#carried.flatMap((name, at) => (row.carried[at] ? [`${name}: ${row.carried[at]}`] : []));
    const outdated = outdatedSources(result, this.#results).map((key) => `@${key}`);
    const paragraphs = [
      ["prompt", promptOf(row)],
      [
        status === "skipped" ? "facts" : "reason",
        status !== "succeeded" && [labelOf(status), error].filter(Boolean).join(": "),
      ],
      ["reason", hasChanged && "The row has changed since this was ordered."],
      ["reason", outdated.length > 0 && `Made from an earlier take of ${outdated.join(", ")}.`],
      ["facts", facts.filter(Boolean).join(" · ")],
      ["facts", own.join(" · ")],
    ];
    return paragraphs.flatMap(([kind, words]) =>
      words ? `<p class="${kind}" dir="auto">${text(String(words))}</p>` : [],
    );
  }

  #output(name: string, prompt: string): string {
    const url = text(encodeURIComponent(name));
    if (isVideo(name)) return `<video src="${url}" controls loop preload="${this.#preload()}"></video>`;
    return `<a href="${url}">${isPicture(name) ? `<img src="${url}" alt="${text(prompt)}" loading="lazy">` : text(name)}</a>`;
  }

  #reference({ order }: Result, reference: Reference): string {
    if (reference.kind === "asset") return `<span>from the asset ${text(reference.id)}</span>`;
    if (reference.kind === "file") {
      // A relative link still holds when the sheet's folder is moved as a whole. Windows has none to another drive.
      const path = relative(this.#folder, reference.path);
      const url = isAbsolute(path)
        ? pathToFileURL(path).href
        : path.split(sep).map(encodeURIComponent).join("/");
      return this.#small(url, `from ${reference.file.name}`, "");
    }
    const source = this.#results.get(reference.id);
    const take = order?.sources.get(reference.id)?.take;
    const [file] = (source?.earlier.find((each) => each.take === take) ?? source)?.files ?? [];
    const label = `from @${reference.id}`;
    return file ? this.#small(encodeURIComponent(file), label, "") : `<span>${text(label)}</span>`;
  }

  #small(url: string, label: string, title: string): string {
    const video = isVideo(url) ? `<video src="${text(url)}" muted preload="${this.#preload()}"></video>` : "";
    const picture = isPicture(url) ? `<img src="${text(url)}" alt="" loading="lazy">` : video;
    return `<a href="${text(url)}"${title && ` title="${text(title)}"`}>${picture}${text(label)}</a>`;
  }

  #preload(): string {
    return ++this.#videos > mostPreloadedVideos ? "none" : "metadata";
  }
}
