// One process of the fleet test. It competes for each id that it reads, eight at a time, and prints what it does.
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient, startWorker } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";

const { baseUrl, ...options } = JSON.parse(process.argv[2]);
const client = new InoueClient({
  baseUrl,
  transport: nodeTransport(),
  retry: { attempts: 6, baseDelayMs: 5 },
});
const worker = await startWorker(client, { ...options, heartbeatMs: 100 });

const queue = [];
let running = 0;
let isStopping = false;

async function handle(job, { signal, progress }) {
  console.log(`started ${job.id}`);
  progress({ percent: 50 });
  await sleep(job.input_json.takesMs, undefined, { signal });
  if (job.input_json.fails) throw new Error("this job is meant to fail");
  return { assets: [{ asset_type: "image", storage_key: job.id }] };
}

function pump() {
  while (running < 8 && queue.length > 0 && !isStopping) {
    const id = queue.shift();
    running++;
    worker
      .runJob(id, handle)
      .then(
        ({ outcome }) => console.log(`${outcome} ${id}`),
        () => queue.push(id),
      )
      .finally(() => {
        running--;
        pump();
      });
  }
}

const lines = createInterface({ input: process.stdin }).on("line", (id) => {
  queue.push(id);
  pump();
});
process.once("SIGTERM", async () => {
  isStopping = true;
  lines.close();
  await worker.stop();
  await client.close();
});
console.log("ready");
