import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Model, ModelCreateParams } from "@inoue-ai/core";
import { type StartedBackend, startBackend } from "./index.js";

const usage = `inoue-backend: a local Inoue AI Backend, on loopback. It is a test double written from the contract.

  --port <number>             default: 8787; 0 takes a free one
  --admin-token <text>        default: a random one
  --bootstrap-secret <text>   default: a random one
  --token-ttl <seconds>       default: 3600
  --link-ttl <seconds>        how long a link to a file lasts; default: 3600
  --strict                    keep state, count credits, and answer other routes with a 501, not with samples
  --credits <number>          with --strict, what each user starts with; default: 1000000
  --auto-run                  run each vision job; with --strict, all else that can be waited for too
  --jobs <count>              queue this many jobs for your workers, and print their ids
  --out <file>                write the settings to this file, such as .env, which works in any shell

The settings and a user's login go to standard output in the form of a .env file, and each request to standard error.`;

function wholeNumber(name: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`--${name} must be a whole number (got "${text}")`);
}

/** A strict Backend refuses the id of a model that does not exist. */
async function createModel(url: string, accessToken: string): Promise<string> {
  const model: ModelCreateParams = {
    name: "Local model",
    creation_mode: "",
    description: null,
    base_lora_id: null,
    canonical_body_image_url: null,
    canonical_face_image_url: null,
    hf_api_key_id: null,
    hf_repo_url: null,
    lora_upload_asset_id: null,
    owner_org_id: null,
    owner_user_id: null,
  };
  const response = await fetch(`${url}/v1/models/`, {
    method: "POST",
    headers: { authorization: `Bearer ${accessToken}` },
    body: JSON.stringify(model),
  });
  const { data } = (await response.json()) as { data: Model };
  return data.id;
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: "string", default: "8787" },
      "admin-token": { type: "string" },
      "bootstrap-secret": { type: "string" },
      "token-ttl": { type: "string", default: "3600" },
      "link-ttl": { type: "string", default: "3600" },
      strict: { type: "boolean" },
      credits: { type: "string" },
      "auto-run": { type: "boolean" },
      jobs: { type: "string", default: "0" },
      out: { type: "string" },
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
    linkTtlSeconds: wholeNumber("link-ttl", values["link-ttl"]),
    strict: values.strict,
    credits: values.credits === undefined ? undefined : wholeNumber("credits", values.credits),
    autoRun: values["auto-run"],
    onRequest({ operation, method, path, traceId }) {
      console.error(`${method} ${path} trace=${traceId ?? "-"}`);
      if (operation?.startsWith("vision.") && !values["auto-run"]) {
        console.error("  The job waits for a worker. To have it run here, start with --auto-run.");
      }
      // Nobody can read the list here, and the process may run for days.
      backend.requests.length = 0;
    },
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void backend.close());

  try {
    const settings = await settingsOf(backend, values.strict === true, jobCount);
    if (values.out === undefined) console.log(settings);
    else writeFileSync(values.out, `${settings}\n`);
  } catch (error) {
    await backend.close();
    throw error;
  }
}

/** In the form of a .env file. */
async function settingsOf(backend: StartedBackend, isStrict: boolean, jobCount: number): Promise<string> {
  const accessToken = await backend.createToken();
  const modelId = isStrict ? await createModel(backend.url, accessToken) : randomUUID();
  // So far there is one account: the token's.
  const [account] = backend.state.accounts.values();
  const jobIds = Array.from({ length: jobCount }, () => backend.seed.job().id);
  return [
    `INOUE_BASE_URL=${backend.url}`,
    `INOUE_ADMIN_TOKEN=${backend.adminToken}`,
    `INOUE_BOOTSTRAP_SECRET=${backend.bootstrapSecret}`,
    `INOUE_ACCESS_TOKEN=${accessToken}`,
    `INOUE_EMAIL=${account?.user.email}`,
    `INOUE_PASSWORD=${account?.password}`,
    `INOUE_WORKER_ID=${randomUUID()}`,
    `INOUE_MODEL_ID=${modelId}`,
    ...(jobCount > 0 ? [`INOUE_JOB_IDS=${jobIds.join()}`] : []),
    ...jobIds.map((id) => `# job ${id}`),
  ].join("\n");
}

main().catch((error: Error) => {
  console.error(`inoue-backend: ${error.message.replace("inoue-sdk: ", "")}. See --help.`);
  process.exitCode = 1;
});
