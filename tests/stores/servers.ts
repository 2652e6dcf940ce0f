// Real servers on loopback. They can serve a whole file of tests, so whoever starts one calls its `stop`.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { findPostgres } from "./postgres-programs.ts";

export const until = (check, timeout = 60_000) => vi.waitFor(check, { timeout, interval: 20 });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `crash` ends the server with no chance to save, and `boot` starts it again on the same data. */
export async function run({ command, args, options, readyText, crashSignal }) {
  let child;
  let exited;
  async function boot() {
    let output = "";
    child = spawn(command, args, options);
    exited = once(child, "close");
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
      });
    }
    await until(() => expect(output).toContain(readyText));
  }
  async function crash() {
    child.kill(crashSignal);
    await exited;
  }
  async function stop() {
    await crash();
    rmSync(options.cwd, { recursive: true, force: true });
  }
  await boot().catch((error) => stop().then(() => Promise.reject(error)));
  return { boot, crash, stop };
}

export async function startRedis(settings = {}) {
  const port = await freePort();
  const all = { bind: "127.0.0.1", port, save: "", appendonly: "yes", ...settings };
  const server = await run({
    command: "redis-server",
    args: Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]),
    options: { cwd: mkdtempSync(join(tmpdir(), "inoue-redis-")) },
    readyText: "Ready to accept connections",
    crashSignal: "SIGKILL",
  });
  return { ...server, port, url: `redis://127.0.0.1:${port}` };
}

/** A new folder to run in. Postgres and PgBouncer do not run as root, so root uses the user that their packages make. */
export function asPostgresUser() {
  const options = { cwd: mkdtempSync(join(tmpdir(), "inoue-postgres-")) };
  if (process.getuid() === 0) {
    const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
    Object.assign(options, { uid: idOf("-u"), gid: idOf("-g") });
    chownSync(options.cwd, options.uid, options.gid);
  }
  return options;
}

export const postgresUrl = (port) => `postgres://postgres@127.0.0.1:${port}/postgres`;

export function startPostgres() {
  const options = asPostgresUser();
  const setup = [
    "-D",
    "data",
    "-U",
    "postgres",
    "--auth=trust",
    "--encoding=UTF8",
    "--locale=C",
    "--no-sync",
  ];
  execFileSync(join(findPostgres(), "initdb"), setup, options);
  return runPostgres(options, "ready to accept connections");
}

/** A streaming standby that gets each of the primary's writes, and shows it only an hour later. */
export function startLateStandby(primary) {
  const options = asPostgresUser();
  const copy = ["-d", primary.url, "-D", "data", "--write-recovery-conf", "--checkpoint=fast", "--no-sync"];
  execFileSync(join(findPostgres(), "pg_basebackup"), copy, options);
  return runPostgres(options, "ready to accept read-only connections", "-c", "recovery_min_apply_delay=1h");
}

async function runPostgres(options, readyText, ...settings) {
  const port = await freePort();
  const server = await run({
    command: join(findPostgres(), "postgres"),
    args: ["-D", "data", "-h", "127.0.0.1", "-p", String(port), "-k", "", "-c", "fsync=off", ...settings],
    options,
    readyText,
    crashSignal: "SIGQUIT",
  });
  return { ...server, port, url: postgresUrl(port) };
}
