// Runs a batch of eight on a journal, or with `hold` only keeps the journal open. It starts at a line on its input.
import { once } from "node:events";
import process from "node:process";
import { generateAll, InoueClient } from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
import { fileJournal } from "@inoue-ai/node-adapter";

const { path, hold, baseUrl, accessToken } = JSON.parse(process.argv[2]);
const journal = fileJournal(path);

async function runBatch() {
  const client = new InoueClient({ baseUrl, accessToken, transport: fetchTransport() });
  const items = Array.from({ length: 8 }, (_, key) => ({
    key,
    input: { job_type: "flux2_pro_t2i", prompt: `take ${key}`, aspect_ratio: "1:1", resolution: "1K" },
  }));
  for await (const { status } of generateAll(client, items, { journal, settleMs: 500 })) console.log(status);
}

try {
  if (hold) await journal.open();
  console.log("ready");
  await once(process.stdin, "data");
  await (hold ? journal.close() : runBatch());
} catch (error) {
  console.log(error.message);
}
process.stdin.destroy();
