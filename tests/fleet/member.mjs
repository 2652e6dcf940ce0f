// One process of a fleet, with seconds in place of minutes. It prints what it does. It is the `startFleetWorker` of
// `fleetFrom`, or else the recipe of docs/own-consumer.md, made of today's pieces or those of `piecesFrom`.
import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const {
  library,
  fleetFrom,
  piecesFrom,
  baseUrl,
  tag,
  accessToken,
  connection,
  graceMs,
  bullOptions,
  clockAheadMs = 2000,
  ...secrets
} = JSON.parse(process.argv[2]);
const sources = piecesFrom
  ? [piecesFrom]
  : ["@inoue-ai/core", "@inoue-ai/node-adapter", "@inoue-ai/queues/bullmq"];
const sdk = Object.assign({}, ...(await Promise.all(sources.map((source) => import(source)))));
const say = (line) => writeSync(1, `${line}\n`);

// A test can set this process's clock ahead.
process.on("SIGUSR2", () => {
  const { now } = Date;
  Date.now = () => now() + clockAheadMs;
});

async function handleJob({ id, input_json }, context) {
  const { signal, progress } = context;
  say(`started ${id}`);
  const pay = () => say(`paid ${id}`) && crypto.randomUUID();
  if (input_json.pays) say(`receipt ${await sdk.runStep(context, "pay", pay)}`);
  progress({ percent: 50 });
  await sleep(input_json.takesMs, undefined, { signal });
  if (input_json.kills && say(`crashes ${id}`)) process.kill(process.pid, "SIGKILL");
  if (input_json.fails) throw new Error("this job is meant to fail");
  return { assets: [{ asset_type: "image", storage_key: id }] };
}

const logger = {
  debug() {},
  info() {},
  warn: ({ event, jobIds }) =>
    event === "recovery.released" && jobIds.map((jobId) => say(`released ${jobId}`)),
  error() {},
};
const headers = { "x-member": tag };
const client = new sdk.InoueClient({
  baseUrl,
  transport: sdk.nodeTransport(),
  retry: { baseDelayMs: 10 },
  headers,
  logger,
});
const lister = accessToken && client.with({ accessToken });
const heartbeatMs = 250;
const processing = { retryDelayMs: 300, onEnd: ({ outcome, jobId }) => say(`${outcome} ${jobId}`) };
const recovery = { everyMs: 1000, livenessSeconds: 4 };
const { concurrency = 8, ...bullmq } = {
  lockDuration: 3000,
  stalledInterval: 1000,
  runRetryDelay: 500,
  ...bullOptions,
};

async function startWhole() {
  const { startFleetWorker } = await import(fleetFrom);
  return startFleetWorker(client, {
    ...{ ...secrets, ...processing, connection, concurrency, heartbeatMs, lister, recovery, bullmq },
    queue: "jobs",
    jobTypes: "all",
    handler: handleJob,
  });
}

async function startPieces() {
  const { Queue, Worker } = await import(library);
  const worker = await sdk.startWorker(client, { id: tag, ...secrets, heartbeatMs });
  const queue = new Queue("jobs", { connection }).on("error", () => {});
  const processor = sdk.jobProcessor(worker, handleJob, processing);
  const consumer = new Worker("jobs", processor, { connection, concurrency, ...bullmq }).on(
    "error",
    () => {},
  );
  const recovering = sdk.startRecovery(client, {
    ...recovery,
    adminToken: secrets.adminToken,
    watchFirst: true,
    onOrphan: (jobId) => sdk.enqueueJob(queue, jobId),
    listQueued: lister && (() => lister.jobs.list({ status: "queued" })),
  });
  async function stop(options) {
    await Promise.all([consumer.close(), worker.stop(options), recovering.stop()]);
    await queue.close();
  }
  return { id: worker.id, stop };
}

const { id, stop } = await (fleetFrom ? startWhole() : startPieces());
process.once("SIGTERM", () => stop({ graceMs }).then(() => client.close()));
say(`ready ${id}`);
