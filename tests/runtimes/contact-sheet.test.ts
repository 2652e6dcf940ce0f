import { chmodSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { bin, workplace } from "../cli/setup.ts";
import { start } from "../support/processes.ts";
import { findChromium, installed } from "./binaries.ts";

/** Opens a batch's page from the disk, as a double click does. `faults` gathers errors, and requests that leave the disk. */
async function openSheet(folder) {
  const { chromium } = await import(installed("playwright-core/index.mjs"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const tile = (key) => page.locator("figure").filter({ has: page.getByLabel(key, { exact: true }) });
  return { page, faults, tile, shown: () => page.locator("figure:visible").count() };
}

test("at 60 rows, the page filters and ticks, and its line redoes the ticked rows in sh and in bash", async () => {
  const { cwd, env, write, inoue, jobs } = await workplace();
  const oddKeys = ["it's $HOME, 100%", '"; echo `x` > made #', "</script><b>", "-灯台"];
  const rows = Array.from({ length: 59 }, (_, at) => ({
    key: oddKeys[at] ?? `shot-${at}`,
    prompt: `a ${at % 10 === 0 ? "Fox" : "lighthouse"} </script> ${at}`,
    aspect_ratio: at % 2 ? "9:16" : "16:9",
    client: at < 20 ? "<Aiko>" : "Ben",
  }));
  rows.push({ key: "edit", prompt: "at night", job_type: "flux2_pro_i2i", reference: "@shot-5" });
  write("my shots.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));
  await inoue(
    "batch",
    "my shots.jsonl",
    "--out",
    "out",
    "--type",
    "flux2_pro_t2i",
    "--yes",
    "--concurrency",
    "30",
  );
  const { page, faults, tile, shown } = await openSheet(join(cwd, "out"));

  const heightOf = async (key) => (await tile(key).locator("img").first().boundingBox()).height;
  expect((await heightOf("shot-5")) / (await heightOf("shot-4"))).toBeGreaterThan(3);
  await page.getByLabel("Search").fill("fox");
  expect(await shown()).toBe(6);
  await page.getByLabel("client").selectOption({ label: "client: <Aiko>" });
  expect(await shown()).toBe(2);
  await page.getByText("Tick all shown").click();
  await page.getByLabel("Search").fill("");
  for (const key of [...oddKeys, "shot-5"]) await page.getByLabel(key, { exact: true }).check();
  await page.getByLabel("Ticked only").check();
  expect([await shown(), await page.locator("#count").textContent()]).toEqual([6, "6 rows ticked."]);

  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByText("Copied").waitFor();
  await page.getByLabel("Search").press("Control+V");
  const line = await page.getByLabel("Search").inputValue();
  write("bin/inoue", `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`);
  chmodSync(join(cwd, "bin/inoue"), 0o755);
  const PATH = join(cwd, "bin") + delimiter + process.env.PATH;
  for (const shell of ["sh", "bash"]) {
    const before = jobs().length;
    expect(await start(shell, ["-c", `${line} --yes`], { cwd, env: { ...env, PATH } }).exited).toMatchObject({
      code: 0,
    });
    const redone = jobs()
      .slice(before)
      .map(({ input_json }) => input_json.prompt);
    expect(redone.sort()).toEqual([0, 1, 2, 3, 5, 10].map((at) => rows[at].prompt).sort());
  }
  expect(readdirSync(cwd).sort()).toEqual(["bin", "my shots.jsonl", "out"]);

  await page.goto(page.url());
  // A picture loads only once it is in sight, and a reload may scroll the page away again.
  const picturesOf = (key) =>
    expect.poll(
      async () => {
        await tile(key).scrollIntoViewIfNeeded();
        return tile(key)
          .locator("img")
          .evaluateAll((all) => all.map((img) => img.naturalWidth > 0 && img.getAttribute("src")));
      },
      { timeout: 30_000 },
    );
  await picturesOf("shot-5").toEqual(["shot-5-take3.png", "shot-5.png", "shot-5-take2.png"]);
  await picturesOf("edit").toEqual(["edit.png", "shot-5.png"]);
  expect(faults).toEqual([]);
});

test("at 2,000 rows, it loads only the pictures in sight, and offers the flag alone if a setting is not plain text", {
  timeout: 400_000,
}, async () => {
  const { cwd, write, inoue } = await workplace({ credits: 20_000 });
  write(
    "a.csv",
    `key,day\n${Array.from({ length: 2000 }, (_, at) => `shot-${at},day${at % 20}x`).join("\n")}`,
  );
  const flags = ["--type", "flux2_pro_t2i", "--set", "prompt=a $5 mug", "--concurrency", "200"];
  expect(await inoue("batch", "a.csv", "--out", "out", "--yes", ...flags)).toMatchObject({ code: 0 });
  const { page, faults, tile, shown } = await openSheet(join(cwd, "out"));

  const loaded = () =>
    page.locator("img").evaluateAll((all) => all.filter((img) => img.naturalWidth > 0).length);
  await expect.poll(loaded, { timeout: 30_000 }).toBeGreaterThan(0);
  expect([await shown(), (await loaded()) < 300]).toEqual([2000, true]);
  await page.getByLabel("day", { exact: true }).selectOption({ label: "day: day19x" });
  expect(await shown()).toBe(100);
  await tile("shot-1999").getByRole("checkbox").check();
  expect(await page.getByLabel("The line to run").inputValue()).toBe('--redo "shot-1999"');
  expect(faults).toEqual([]);
});
