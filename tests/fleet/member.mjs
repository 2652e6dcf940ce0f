// One process of a fleet: the recipe of docs/queues.md, with seconds in place of minutes. It prints what it does.
import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient, runStep, startRecovery, startWorker } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { enqueueJob, jobProcessor } from "@inoue-ai/queues/bullmq";

const { library, baseUrl, id, adminToken, bootstrapSecret, accessToken, connection, graceMs, bullOptions } =
  JSON.parse(process.argv[2]);
const { Queue, Worker } = await import(library);
const say = (line) => writeSync(1, `${line}\n`);

// A test can set this process's clock ahead.
process.on("SIGUSR2", () => {
  const { now } = Date;
  Date.now = () => now() + 2000;
});

async function handleJob({ id, input_json }, context) {
  const { signal, progress } = context;
  say(`started ${id}`);
  const pay = () => say(`paid ${id}`) && crypto.randomUUID();
  if (input_json.pays) say(`receipt ${await runStep(context, "pay", pay)}`);
  progress({ percent: 50 });
  await sleep(input_json.takesMs, undefined, { signal });
  if (input_json.kills) process.kill(process.pid, "SIGKILL");
  if (input_json.fails) throw new Error("this job is meant to fail");
  return { assets: [{ asset_type: "image", storage_key: id }] };
}

const headers = { "x-member": id };
const client = new InoueClient({ baseUrl, transport: nodeTransport(), retry: { baseDelayMs: 10 }, headers });
const worker = await startWorker(client, { id, adminToken, bootstrapSecret, heartbeatMs: 250 });
const queue = new Queue("jobs", { connection }).on("error", () => {});
const onEnd = ({ outcome, jobId }) => say(`${outcome} ${jobId}`);
const consumer = new Worker("jobs", jobProcessor(worker, handleJob, { retryDelayMs: 300, onEnd }), {
  connection,
  concurrency: 8,
  lockDuration: 3000,
  stalledInterval: 1000,
  runRetryDelay: 500,
  ...bullOptions,
});
consumer.on("error", () => {});
const recovery = startRecovery(client, {
  adminToken,
  everyMs: 1000,
  livenessSeconds: 4,
  watchFirst: true,
  onOrphan: (jobId) => enqueueJob(queue, jobId),
  listQueued: accessToken && (() => client.with({ accessToken }).jobs.list({ status: "queued" })),
  onRelease: ({ jobIds }) => jobIds.map((jobId) => say(`released ${jobId}`)),
});

process.once("SIGTERM", async () => {
  await Promise.all([consumer.close(), worker.stop({ graceMs }), recovery.stop()]);
  await Promise.all([queue.close(), client.close()]);
});
say("ready");
