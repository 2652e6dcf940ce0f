/**
 * The contact sheet's script. It is the same in every page, and reads what it needs from the markup, so that no text
 * of the user's is ever part of it.
 */
export const script = `
const byId = (id) => document.getElementById(id);
const [search, tickedOnly, line, copy] = ["search", "ticked-only", "line", "copy"].map(byId);
const menus = [...document.querySelectorAll("select")];
const tiles = [...document.querySelectorAll("figure")].map((figure) => ({
  figure,
  box: figure.querySelector("input"),
  words: figure.textContent.toLowerCase(),
  facets: figure.dataset.facets.split(" "),
}));
const rows = (count) => count.toLocaleString("en-US") + (count === 1 ? " row" : " rows");

function filter() {
  const words = search.value.normalize("NFC").toLowerCase().split(/\\s+/);
  for (const tile of tiles) {
    const isShown =
      words.every((word) => tile.words.includes(word)) &&
      menus.every((menu, at) => !menu.value || menu.value === tile.facets[at]) &&
      (tile.box.checked || !tickedOnly.checked);
    if (tile.figure.hidden === isShown) tile.figure.hidden = !isShown;
  }
  for (const group of document.querySelectorAll("section")) group.hidden = !group.querySelector("figure:not([hidden])");
  byId("shown").textContent = rows(tiles.filter((tile) => !tile.figure.hidden).length) + " shown";
  offer();
}

function offer() {
  for (const { figure, box } of tiles) figure.classList.toggle("ticked", box.checked);
  const ticked = tiles.filter((tile) => tile.box.checked);
  const unseen = ticked.filter((tile) => tile.figure.hidden).length;
  byId("redo").hidden = ticked.length === 0;
  byId("count").textContent = rows(ticked.length) + " ticked" + (unseen ? ", of which the filter hides " + unseen : "") + ".";
  line.value = line.dataset.start + '--redo "' + ticked.map((tile) => tile.box.value).join(",") + '"';
  byId("too-long").hidden = line.value.length <= 8000;
  copy.textContent = "Copy";
}

function tick(chosen, isTicked) {
  for (const { box } of chosen) box.checked = isTicked;
  filter();
}

byId("filters").hidden = false;
byId("filters").addEventListener("input", filter);
document.querySelector("main").addEventListener("change", offer);
byId("tick-shown").addEventListener("click", () => tick(tiles.filter((tile) => !tile.figure.hidden), true));
byId("untick").addEventListener("click", () => tick(tiles, false));
copy.addEventListener("click", async () => {
  line.select();
  try {
    await navigator.clipboard.writeText(line.value);
    copy.textContent = "Copied";
  } catch {
    copy.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl-C";
  }
});
addEventListener("pageshow", filter);
`;
