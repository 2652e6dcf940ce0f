import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const anchorsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** The relative links of a page, each with the file that it names, and whether that file and its heading exist. */
export function linksOf(page, locate = (file) => file) {
  const links = readFileSync(page, "utf8").matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  return [...links].map(([link, path, anchor]) => {
    const file = path ? locate(join(dirname(page), path)) : page;
    return { link, file, works: existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) };
  });
}

/** Follows every link from a page onwards. Gives the pages that it reached, and the links that lead nowhere. */
export function browse(firstPage) {
  const pages = new Set([firstPage]);
  const broken = [];
  for (const page of pages) {
    for (const { link, file, works } of linksOf(page)) {
      if (!works) broken.push(`${page}: ${link}`);
      else if (file.endsWith(".md")) pages.add(file);
    }
  }
  return { pages: [...pages], broken };
}
