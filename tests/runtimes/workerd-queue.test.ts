// workerd has no broker. Its service bindings can deliver a real MessageBatch, and report each message's fate.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize } from "node:v8";
import { expect, test, vi } from "vitest";
import { scratchFolder, start } from "../support/processes.ts";
import { recipe } from "../support/recipes.ts";
import { localBackend, requestsTo, serve } from "../support/setup.ts";
import { installed } from "./binaries.ts";
import { bundle } from "./stage.ts";

const broker = `export default {
  async fetch(request, env) {
    const revive = (_, value) => (value?.bytes ? new Uint8Array(value.bytes).buffer : value);
    const bodies = JSON.parse(await request.text(), revive);
    const messages = bodies.map((body, id) => ({ id: String(id), timestamp: new Date(), attempts: 1, body }));
    return Response.json(await env.CONSUMER.queue("jobs", messages));
  },
};`;

const handler = `async function handleJob({ input_json }) {
  await scheduler.wait(input_json?.takesMs ?? 0);
  if (input_json?.fails) throw new Error("this job is meant to fail");
}`;

const config = (bindings, producerAddress) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "broker", worker = (
      modules = [(name = "broker.js", esModule = embed "broker.js")],
      compatibilityDate = "2025-06-01",
      compatibilityFlags = ["service_binding_extra_handlers"],
      bindings = [(name = "CONSUMER", service = "consumer")],
    )),
    (name = "consumer", worker = (
      modules = [(name = "consumer.js", esModule = embed "consumer.js")],
      compatibilityDate = "2025-06-01",
      globalOutbound = "loopback",
      bindings = [${bindings}],
    )),
    (name = "producer", external = (address = "${producerAddress}", http = ())),
    (name = "loopback", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "broker")],
);`;

/** Runs the recipe of docs/own-consumer.md. `deliver` gives the fate of each message of one batch. */
async function startConsumer({ hasQueue = true, options = "" } = {}) {
  const backend = await localBackend();
  const sent = [];
  const producer = await serve((_, response) => {
    response.statusCode = producer.status ?? 200;
    response.end('{"metadata":{"metrics":{"backlogCount":0,"backlogBytes":0,"oldestMessageTimestamp":0}}}');
  });
  producer.server.prependListener("request", (request) => request.on("data", (chunk) => sent.push(chunk)));
  const workerId = crypto.randomUUID();
  const variables = {
    INOUE_BASE_URL: backend.url,
    INOUE_WORKER_ID: workerId,
    INOUE_ADMIN_TOKEN: backend.adminToken,
    INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
  };
  const bindings = Object.entries(variables).map(([name, text]) => `(name = "${name}", text = "${text}")`);
  if (hasQueue) bindings.push('(name = "JOBS", queue = "producer")');
  const cwd = scratchFolder();
  const source = recipe("docs/own-consumer.md", "consumeBatch").replace(
    "queue: env.JOBS",
    `${options} queue: env.JOBS`,
  );
  writeFileSync(join(cwd, "broker.js"), broker);
  writeFileSync(join(cwd, "consumer.js"), await bundle(handler + source));
  writeFileSync(join(cwd, "config.capnp"), config(bindings.join(), new URL(producer.url).host));
  const binary = installed("@cloudflare/workerd-linux-64/bin/workerd");
  const { output } = start(binary, ["serve", "config.capnp", "--experimental", "--control-fd=1"], { cwd });
  await vi.waitFor(() => expect(output.stdout, output.stderr).toContain('"port"'), 30_000);
  const { port } = JSON.parse(output.stdout.split("\n")[0]);

  async function deliver(...bodies) {
    const response = await fetch(`http://127.0.0.1:${port}`, {
      method: "POST",
      body: JSON.stringify(bodies),
    });
    const { outcome, explicitAcks, retryMessages } = await response.json();
    expect(outcome, output.stderr).toBe("ok");
    return bodies.map((_, id) => {
      const retry = retryMessages.find(({ msgId }) => msgId === String(id));
      return retry ? `retry in ${retry.delaySeconds}` : explicitAcks.includes(String(id)) && "ack";
    });
  }
  return { backend, producer, sent, workerId, output, deliver };
}

const messageFor = ({ id }) => ({ job_id: id });
const heldJob = (backend) =>
  backend.seed.job({ status: "running", claimed_by_worker_id: crypto.randomUUID() });

test("each message of a batch gets its own fate, and one that is dropped is logged", async () => {
  const { backend, deliver, output } = await startConsumer({ hasQueue: false });
  const jobs = [
    backend.seed.job(),
    backend.seed.job({ input_json: { fails: true } }),
    backend.seed.job({ status: "running", progress_json: { inoue_starts: 3 } }),
    heldJob(backend),
  ];
  const fates = await deliver(...jobs.map(messageFor), "nonsense", { job_id: crypto.randomUUID() });
  expect(fates).toEqual(["ack", "ack", "ack", "retry in 5", "ack", "ack"]);
  expect(jobs.map(({ status }) => status)).toEqual(["succeeded", "failed", "failed", "running"]);
  expect(jobs[2].error_json.code).toBe("worker_crashed");
  await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(/malformed.*does not know the job/s));
});

test("with a binding, a message is put back as a new one, or retried if that fails", async () => {
  const { backend, producer, deliver } = await startConsumer();
  const calm = backend.inject({ status: 503, times: Infinity });
  expect(await deliver(messageFor(backend.seed.job()))).toEqual(["ack"]);
  expect(producer.requests.map(({ headers }) => headers["x-msg-delay-secs"])).toEqual(["5"]);
  calm();
  producer.status = 500;
  expect(await deliver(messageFor(heldJob(backend)))).toEqual(["retry in 5"]);
});

test("batches share one worker record, side by side too, and do not run one job twice", async () => {
  const { backend, workerId, deliver } = await startConsumer({ hasQueue: false });
  const slow = backend.seed.job({ input_json: { takesMs: 2000 } });
  const first = deliver(messageFor(slow));
  await vi.waitFor(() => expect(slow.progress_json).toBeTruthy(), 10_000);
  const others = [slow, backend.seed.job(), backend.seed.job()].map((job) => deliver(messageFor(job)));
  expect(await Promise.all([first, ...others])).toEqual(Array(4).fill(["ack"]));
  expect(requestsTo(backend, "internal.progress")).toHaveLength(3);
  expect(requestsTo(backend, "internal.complete")).toHaveLength(3);
  expect([...backend.state.workers.values()]).toMatchObject([{ id: workerId, status: "active" }]);
});

test("a later batch takes up the job of an invocation that died", async () => {
  const { backend, workerId, deliver } = await startConsumer();
  const claimed_at = new Date(Date.now() - 130_000).toISOString();
  const job = backend.seed.job({
    status: "running",
    claimed_by_worker_id: workerId,
    claimed_at,
    progress_json: { inoue_starts: 1 },
  });
  expect(await deliver(messageFor(job))).toEqual(["ack"]);
  expect(job).toMatchObject({ status: "succeeded", progress_json: { inoue_starts: 2 } });
});

test("a message of bytes keeps its content when it is put back", async () => {
  const options = "readMessage: (bytes) => JSON.parse(new TextDecoder().decode(bytes)),";
  const { backend, producer, sent, deliver } = await startConsumer({ options });
  const bytes = Buffer.from(JSON.stringify(messageFor(heldJob(backend))));
  expect(await deliver({ bytes: [...bytes] })).toEqual(["ack"]);
  expect(producer.requests.map(({ headers }) => headers["x-msg-fmt"])).toEqual(["v8"]);
  expect(Buffer.from(deserialize(Buffer.concat(sent)))).toEqual(bytes);
});
