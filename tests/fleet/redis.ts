import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, vi } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { closedPort } from "../support/setup.ts";

export const until = (check, timeout = 60_000) => vi.waitFor(check, { timeout, interval: 10 });

/** A real Redis on loopback, which keeps its data through a kill, and the queue "jobs" on it. */
export async function startRedis(QueueClass = Queue, moreFlags = []) {
  const cwd = scratchFolder();
  const port = Number(new URL(await closedPort()).port);
  const flags = [
    "--bind",
    "127.0.0.1",
    "--port",
    String(port),
    "--appendonly",
    "yes",
    "--appendfsync",
    "no",
    "--save",
    "",
    ...moreFlags,
  ];
  let server;
  async function boot() {
    server = start("redis-server", flags, { cwd });
    await until(() => expect(server.output.stdout).toContain("Ready to accept connections"));
  }
  async function kill() {
    server.child.kill("SIGKILL");
    await server.exited;
  }
  const signal = (name) => server.child.kill(name);
  await boot();
  const connection = { host: "127.0.0.1", port };
  const queue = new QueueClass("jobs", { connection }).on("error", () => {});
  await queue.waitUntilReady();
  // A polite close would wait for a Redis that a test has killed.
  onTestFinished(() => void queue.disconnect().catch(() => {}));
  async function command(...words) {
    const redis = new Redis(connection);
    return redis.call(...words).finally(() => redis.disconnect());
  }
  return { connection, url: `redis://127.0.0.1:${port}`, queue, boot, kill, signal, command };
}
