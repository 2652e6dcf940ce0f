import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Job, SessionTokens } from "@inoue-ai/core";
import { expect, test, vi } from "vitest";
import { login, read, restoreBackend, scratchFolder } from "./setup.js";

vi.setConfig({ testTimeout: 120_000 });

interface Report {
  rows: { key: string; status: string; prompt: string; job_id: string | null; files: string[] }[];
}

const manifest = createRequire(import.meta.url).resolve("@inoue-ai/cli/package.json");
const bin = join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.inoue);

/** What the release's command left in a folder: a saved login, and two batches beside their sheets. */
const tree: Record<string, { text?: string; base64?: string }> = JSON.parse(read("command-files.json"));
const bytesOf = (name: string) => Buffer.from(tree[name]?.base64 ?? "", "base64");
const sessionName = (address: string) =>
  `config/inoue/session-${createHash("sha256").update(address).digest("hex").slice(0, 16)}.json`;

/** Puts those files back. The login gets the address and the tokens of this Backend, since its own is gone. */
async function restore() {
  const restored = await restoreBackend("command-backend.json");
  const { backend, tokens, retime } = restored;
  const cwd = scratchFolder();
  const address = tree["config/inoue/address"]?.text?.trim() ?? "";
  const session: SessionTokens = JSON.parse(tree[sessionName(address)]?.text ?? "");
  const renew = (text: string) =>
    retime(text)
      .replace(address, backend.url)
      .replace(session.access_token, tokens.access_token)
      .replace(session.refresh_token, tokens.refresh_token);
  for (const [name, { text }] of Object.entries(tree)) {
    const path = join(cwd, name.replace(sessionName(address), sessionName(backend.url)));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text === undefined ? bytesOf(name) : renew(text), { mode: 0o600 });
  }
  /** Runs a line with --json. No argument has a space. */
  function inoue<Value>(line: string, variables: Record<string, string> = { INOUE_BASE_URL: backend.url }) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INOUE_"));
    const env = { ...Object.fromEntries(inherited), XDG_CONFIG_HOME: join(cwd, "config"), ...variables };
    return new Promise<{ code: unknown; stdout: string }>((resolve) => {
      const args = [bin, ...line.split(" "), "--json"];
      execFile(process.execPath, args, { cwd, env }, (error, stdout) =>
        resolve({ code: error?.code ?? 0, stdout }),
      );
    }).then(({ code, stdout }) => ({ code, value: JSON.parse(stdout) as Value }));
  }
  const changedPictures = () =>
    Object.keys(tree).filter(
      (name) => tree[name]?.base64 && !readFileSync(join(cwd, name)).equals(bytesOf(name)),
    );
  return { ...restored, cwd, inoue, changedPictures };
}

test("a saved login still names its Backend, and is renewed", async () => {
  const { backend, inoue } = await restore();
  backend.expireTokens();

  expect(await inoue("status", {})).toMatchObject({
    code: 0,
    value: { base_url: backend.url, credentials: "login", user: { email: login.email } },
  });
});

test("a folder's keyed rows stay paid, and only a new row and a retried one are bought", async () => {
  const { cwd, inoue, jobs, ordered, changedPictures } = await restore();
  const jobOf = (prompt: string) => jobs.find(({ input_json }) => Object(input_json).prompt === prompt)?.id;
  appendFileSync(join(cwd, "shots.csv"), "dawn,a lighthouse at dawn,flux2_pro_i2i,,@dusk,Spring\n");

  expect(await inoue("batch shots.csv --out shots --dry-run")).toMatchObject({
    code: 0,
    value: { credits: 5, to_order: 1, ordered: 6 },
  });
  const { code, value } = await inoue<Report>(
    "batch shots.csv --out shots -y --retry-failed 1 --max-credits 500 --concurrency 2",
  );
  const paid = value.rows.slice(0, 5);

  expect({ code, ...value }).toMatchObject({
    code: 0,
    succeeded: 7,
    failed: 0,
    in_doubt: 0,
    credits_spent: 10,
  });
  expect(value.rows.map(({ key }) => key)).toEqual([
    "dusk",
    "007",
    "Café 1/2",
    "portrait",
    "waves",
    "wreck",
    "dawn",
  ]);
  expect(paid.map(({ job_id }) => job_id)).toEqual(paid.map(({ prompt }) => jobOf(prompt)));
  expect(paid.map(({ files }) => files)).toEqual(
    ["dusk.png", "007.png", "Café_1_2.png", "portrait.png", "waves.mp4"].map((name) => [join("shots", name)]),
  );
  expect(ordered().sort()).toEqual(["a lighthouse at dawn", "a wreck"]);
  expect(changedPictures()).toEqual([]);
});

test("a folder's rows without keys keep theirs, and a deleted picture is fetched for free", async () => {
  const { cwd, inoue, ordered } = await restore();
  const [, ...entries] = tree["unkeyed/journal.jsonl"]?.text?.trim().split("\n") ?? [];
  const recorded = entries.map((line) => JSON.parse(line)).filter(({ job }) => job);
  const deleted = join(cwd, "unkeyed/a-gull-7e5372b85093-take2.png");
  rmSync(deleted);
  const { code, value } = await inoue<Report>("batch unkeyed.csv --out unkeyed --type flux2_pro_t2i --yes");

  expect({ code, ...value }).toMatchObject({ code: 0, succeeded: 4, credits_spent: 0 });
  expect(value.rows.map(({ key, job_id }) => [key, job_id]).sort()).toEqual(
    recorded.map(({ key, job }) => [key, job]).sort(),
  );
  expect(readFileSync(deleted, "utf8")).toBe("fetched again");
  expect(ordered()).toEqual([]);
});

test("a script with a token orders a picture, lists jobs and calls a method", async () => {
  const { backend, tokens, cwd, inoue, jobs } = await restore();
  rmSync(join(cwd, "config"), { recursive: true });
  const script = <Value>(line: string) =>
    inoue<Value>(`${line} --base-url ${backend.url}`, { INOUE_ACCESS_TOKEN: tokens.access_token });
  const [made, listed, called] = await Promise.all([
    script<{ job: Job; files: string[] }>(
      "generate winter --type flux2_pro_i2i --set aspect_ratio=16:9 --image face.png --out winter",
    ),
    script("jobs list --status failed --type flux2_pro_t2i --limit 5"),
    script(`call jobs.get ${jobs[0]?.id}`),
  ]);

  expect(made).toMatchObject({
    code: 0,
    value: {
      job: { status: "succeeded", input_json: { prompt: "winter", aspect_ratio: "16:9" } },
      files: ["winter.png"],
    },
  });
  expect(readFileSync(join(cwd, "winter.png")).toString("latin1", 1, 4)).toBe("PNG");
  expect(listed).toMatchObject({ code: 0, value: [{ status: "failed", input_json: { prompt: "a wreck" } }] });
  expect(called).toMatchObject({ code: 0, value: { id: jobs[0]?.id } });
});

test("with no terminal and no --yes, a batch refuses to start", async () => {
  const { inoue, ordered } = await restore();

  expect(await inoue("batch shots.csv --out another")).toMatchObject({
    code: 2,
    value: { error: { code: expect.any(String), message: expect.any(String) } },
  });
  expect(ordered()).toEqual([]);
});
