import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test, vi } from "vitest";
import { newWorkflow } from "../backend/strict-setup.ts";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";

const decode = (cwd) => PNG.sync.read(readFileSync(join(cwd, "lighthouse.png")));

test("the handler's guide runs a job", async () => {
  const { exited } = startNode([saveModule(recipe("docs/workers.md", "startBackend"))]);
  expect(await exited).toEqual({ code: 0, stdout: "succeeded true\n", stderr: "" });
});

test("the guide's samples run by the guide's steps, one after the other", async () => {
  const cwd = scratchFolder();
  const flags = ["--port", "0", "--strict", "--auto-run", "--out", ".env"];
  startNode([`${root}/packages/testing/bin/inoue-backend.js`, ...flags], { cwd });
  await vi.waitFor(() => expect(readFileSync(join(cwd, ".env"), "utf8")).toContain("INOUE_MODEL_ID"), 15_000);

  const sample = (page, marker) => `{ ${recipe(`docs/${page}.md`, marker).replace(/^import .*\n/gm, "")} }`;
  const later = ["kling_2_6_i2v", "waitRun", "downloads.wait", "rateCards", "system.enums"];
  const source = `${recipe("docs/generating.md", "INOUE_PASSWORD")}
    import { openAsBlob } from "node:fs";
    import { scheduleOnce } from "@inoue-ai/core";
    import { fileJournal, saveAsset } from "@inoue-ai/node-adapter";
    const { id: workflowId } = await client.workflows.create(${JSON.stringify(newWorkflow())});
    ${later.map((marker) => sample("generating", marker)).join("\n")}
    for (const _ of [1, 2]) {
      ${sample("batches", "scheduleOnce")}
      console.log((await client.credits.wallet()).balance_credits, (await client.schedule.list()).total);
    }`;
  const { code, stdout, stderr } = await startNode(["--env-file=.env", saveModule(source)], { cwd }).exited;
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^lighthouse.png\nwaves.mp4\nrun\/\S+.png\nclips\/\S+.mp4\n.*5.*1:1.*Scheduled \S{36}/s,
  );
  expect(decode(cwd).width).toBeGreaterThan(100);
  // The second run of the calendar's sample gives the same entry, and buys nothing.
  expect(stdout).toMatch(/(Scheduled \S{36}\n\S+ 1\n)\1$/);
});
