import { randomUUID } from "node:crypto";
import { parseArgs } from "node:util";
import { startBackend } from "./index.js";

const usage = `inoue-backend: a local Inoue AI Backend, on loopback. It is a test double written from the contract.

  --port <number>             default: 8787; 0 takes a free one
  --admin-token <text>        default: a random one
  --bootstrap-secret <text>   default: a random one
  --token-ttl <seconds>       default: 3600
  --jobs <count>              queue this many jobs, and print their ids

The settings go to standard output in the form of a .env file, and each request to standard error.`;

function wholeNumber(name: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`--${name} must be a whole number (got "${text}")`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: "string", default: "8787" },
      "admin-token": { type: "string" },
      "bootstrap-secret": { type: "string" },
      "token-ttl": { type: "string", default: "3600" },
      jobs: { type: "string", default: "0" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(usage);

  const jobCount = wholeNumber("jobs", values.jobs);
  const backend = await startBackend({
    port: wholeNumber("port", values.port),
    adminToken: values["admin-token"],
    bootstrapSecret: values["bootstrap-secret"],
    tokenTtlSeconds: wholeNumber("token-ttl", values["token-ttl"]),
    onRequest({ method, path, traceId }) {
      console.error(`${method} ${path} trace=${traceId ?? "-"}`);
      // Nobody can read the list here, and the process may run for days.
      backend.requests.length = 0;
    },
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void backend.close());

  const accessToken = await backend.createToken();
  console.log(`INOUE_BASE_URL=${backend.url}`);
  console.log(`INOUE_ADMIN_TOKEN=${backend.adminToken}`);
  console.log(`INOUE_BOOTSTRAP_SECRET=${backend.bootstrapSecret}`);
  console.log(`INOUE_ACCESS_TOKEN=${accessToken}`);
  console.log(`INOUE_WORKER_ID=${randomUUID()}`);
  console.log(`INOUE_MODEL_ID=${randomUUID()}`);
  for (let index = 0; index < jobCount; index++) console.log(`# job ${backend.seed.job().id}`);
}

main().catch((error: Error) => {
  console.error(`inoue-backend: ${error.message.replace("inoue-sdk: ", "")}. See --help.`);
  process.exitCode = 1;
});
