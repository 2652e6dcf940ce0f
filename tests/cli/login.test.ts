import { chmodSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileSession } from "@inoue-ai/node-adapter";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { localBackend, requestsTo } from "../support/setup.ts";
import { bin, workplace } from "./setup.ts";

async function loggedIn() {
  const place = await workplace();
  delete place.env.INOUE_ACCESS_TOKEN;
  const { child, exited } = place.launch(["login", "--email", place.user.email, "--password-stdin"]);
  child.stdin.end(`${place.password}\n`);
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining(place.user.email) });
  return place;
}

test("a login is kept for its user and its address alone, until the logout", async () => {
  const { backend, cwd, user, password, json, launch, inoue, read } = await loggedIn();
  const folder = join(cwd, "config/inoue");
  expect(statSync(folder).mode & 0o777).toBe(0o700);
  for (const name of readdirSync(folder)) {
    expect(statSync(join(folder, name)).mode & 0o777).toBe(0o600);
    expect(read(`config/inoue/${name}`)).not.toContain(password);
  }
  expect((await json("status")).value).toMatchObject({
    user: { id: user.id },
    wallet: { balance_credits: expect.stringMatching(/^5000/) },
  });

  const other = await localBackend();
  const elsewhere = await launch(["status"], { INOUE_BASE_URL: other.url }).exited;
  expect(elsewhere).toMatchObject({ code: 2, stderr: expect.stringContaining("not logged in") });
  expect(other.requests).toEqual([]);

  expect(await inoue("logout")).toMatchObject({ code: 0 });
  expect(requestsTo(backend, "auth.logout")).toHaveLength(1);
  expect(readdirSync(folder).filter((name) => !name.endsWith(".lock"))).toEqual([]);
});

test("commands that renew one session at once all stay logged in", async () => {
  const { backend, inoue } = await loggedIn();
  backend.expireTokens();
  // The old refresh token is spent for a while before the new one is known.
  backend.inject({ operation: "auth.refresh", stage: "after", delayMs: 1500 });
  const results = await Promise.all([inoue("status"), inoue("status"), inoue("status")]);
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(requestsTo(backend, "auth.refresh")).toHaveLength(1);
});

/** Root may write anywhere, unless it gives that right up. */
const asPlainUser = process.getuid() === 0 ? "setpriv --bounding-set -dac_override" : "";

test("a second user's login fails if the config folder is full or read-only, and the first stays whole", async () => {
  const { backend, cwd, env, user, json } = await loggedIn();
  const second = { email: "second@example.com", password: "another-long-password" };
  backend.seed.user(second);
  const loginAfter = (shellWords) =>
    start("sh", ["-c", `${shellWords} "$0" "$1" login`, process.execPath, bin], {
      cwd,
      env: { ...env, INOUE_EMAIL: second.email, INOUE_PASSWORD: second.password },
    }).exited;
  const failure = (cause) => ({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(`The login could not be saved. \\S+session-\\w+.json ${cause}`),
  });

  expect(await loginAfter("ulimit -f 0;")).toEqual(failure("cannot be written"));
  const folder = join(cwd, "config/inoue");
  chmodSync(folder, 0o500);
  onTestFinished(() => chmodSync(folder, 0o700));
  expect(await loginAfter(asPlainUser)).toEqual(failure("may not be used by this user"));
  expect((await json("status")).value.user.id).toBe(user.id);
});

test("a password is refused as an argument, and a wrong one is a sentence", async () => {
  const { backend, user, inoue, launch } = await workplace();
  const refused = await inoue("login", "--email", user.email, "--password=hunter2");
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("never an argument") });
  expect(refused.stderr).not.toContain("hunter2");
  expect(backend.requests).toEqual([]);

  const wrong = await launch(["login"], { INOUE_EMAIL: user.email, INOUE_PASSWORD: "wrong" }).exited;
  expect(wrong).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/inoue: The login was refused.*\.\n$/),
  });
});

test("fileSession takes a damaged file for no login, and frees its lock when the work throws", async () => {
  const path = join(scratchFolder(), "session.json");
  const store = fileSession(path);
  writeFileSync(path, '{"access_to', { mode: 0o644 });
  expect(await store.load()).toBeUndefined();

  await expect(store.lock(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  await store.lock(async () => store.save({ access_token: "a", refresh_token: "r", user: {} }));
  expect(await fileSession(path).load()).toEqual({ access_token: "a", refresh_token: "r" });
  expect(statSync(path).mode & 0o777).toBe(0o600);
});
