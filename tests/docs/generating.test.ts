import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test, vi } from "vitest";
import { newWorkflow } from "../backend/strict-setup.ts";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";

const decode = (cwd) => PNG.sync.read(readFileSync(join(cwd, "lighthouse.png")));

test("the README's first program leaves a PNG that decodes", async () => {
  const cwd = scratchFolder();
  const { exited } = startNode([saveModule(recipe("README.md", "saveAsset"))], { cwd });
  expect(await exited).toMatchObject({ code: 0, stderr: "" });
  expect(decode(cwd).width).toBeGreaterThan(100);
});

test("the README's worker runs a job", async () => {
  const { exited } = startNode([saveModule(recipe("README.md", "runJob"))]);
  expect(await exited).toEqual({ code: 0, stdout: "succeeded true\n", stderr: "" });
});

test("the guide's samples run by the guide's steps, one after the other", async () => {
  const cwd = scratchFolder();
  const flags = ["--port", "0", "--strict", "--auto-run"];
  const backend = startNode([`${root}/packages/testing/bin/inoue-backend.js`, ...flags]);
  await vi.waitFor(() => expect(backend.output.stdout).toContain("INOUE_MODEL_ID"), 15_000);
  writeFileSync(join(cwd, ".env"), backend.output.stdout);

  const sample = (marker) => recipe("docs/generating.md", marker).replace(/^import .*\n/gm, "");
  const later = [
    "kling_2_6_i2v",
    "waitRun",
    "downloads.wait",
    "rateCards",
    "system.enums",
    "schedule.create",
  ];
  const source = `${recipe("docs/generating.md", "auth.login")}
    import { openAsBlob } from "node:fs";
    const [model_id, jobId, assetId] = [process.env.INOUE_MODEL_ID, job.id, job.outputs[0].id];
    const { id: workflowId } = await client.workflows.create(${JSON.stringify(newWorkflow())});
    ${later.map((marker) => `{ ${sample(marker)} }`).join("\n")}`;
  const { code, stdout, stderr } = await startNode(["--env-file=.env", saveModule(source)], { cwd }).exited;
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^lighthouse.png\nwaves.mp4\nrun\/\S+.png\nclips\/\S+.mp4\n.*5.*1:1.*Scheduled \S{36}/s,
  );
  expect(decode(cwd).width).toBeGreaterThan(100);
});
