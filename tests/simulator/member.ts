// One process of the fleet: the recipe of docs/queues.md, at the default timings, and an orchestrator's hand on it.
import { InoueClient, RetryAfterError, runStep, startRecovery, startWorker } from "@inoue-ai/core";
import { enqueueJob, jobProcessor } from "@inoue-ai/queues/bullmq";
import { baseUrl, tokenFor } from "./backend.ts";
import { newHost } from "./clock.ts";
import { connectionFor, transportFor } from "./network.ts";
import { minutes, seconds } from "./plan.ts";
import { Queue, Worker } from "./queue-model.ts";

export const concurrency = 4;
/** Longer than any job that does not hang. */
export const timeoutMs = 45 * minutes;
/** What Kubernetes allows between SIGTERM and SIGKILL. */
const terminationMs = 30 * seconds;
const secrets = { adminToken: "admin", bootstrapSecret: "bootstrap" };

export class Member {
  /** Set once the process takes messages. */
  consumer;
  readyAt = Infinity;
  isStopping = false;

  #day;
  #shutDown;

  constructor(day, slot, before) {
    const { clock, random, plan, troubles } = day;
    this.#day = day;
    this.slot = slot;
    this.number = (before?.number ?? 0) + 1;
    this.name = `${"ABCD"[slot]}${this.number}`;
    this.id = (plan.keepsIds && before?.id) || random.uuid();
    this.host = newHost(plan.skewsMs[slot]);
    this.host.frozenUntil = troubles.now("paused", slot)?.to ?? 0;
    clock.after(0, () => this.#run(), this.host);
  }

  kill(how = "is killed") {
    if (this.host.isDead) return;
    const { clock, random, members, judge } = this.#day;
    this.host.isDead = true;
    judge.exited(this, how);
    const restart = () => {
      members[this.slot] = new Member(this.#day, this.slot, this);
    };
    clock.after(random.span(1 * seconds, 40 * seconds), restart, clock.world);
  }

  deploy() {
    if (this.isStopping) return;
    const { clock } = this.#day;
    if (!this.#shutDown) return this.kill();
    this.isStopping = true;
    clock.after(0, () => this.#shutDown().then(() => this.kill("has stopped")), this.host);
    clock.after(terminationMs, () => this.kill("is killed, since it did not stop in time"), clock.world);
  }

  async #run() {
    const day = this.#day;
    const connection = connectionFor(day, this);
    const client = new InoueClient({ baseUrl, transport: transportFor(day, this) });
    const worker = await startWorker(client, { id: this.id, ...secrets }).catch(() => undefined);
    if (!worker) return this.kill("cannot start");

    const admin = client.with({ accessToken: tokenFor({ id: "admin", role: "user" }, 2 ** 40) });
    const onEnd = (ending) => day.judge.runEnded(this, ending);
    const processJob = jobProcessor(worker, (job, context) => this.#handle(job, context), {
      timeoutMs,
      onEnd,
    });
    const queue = new Queue("jobs", { connection });
    const options = { connection, concurrency, maxStalledCount: 100, pollMs: 2 * seconds };
    this.consumer = new Worker("jobs", processJob, options);
    const recovery = startRecovery(client, {
      adminToken: secrets.adminToken,
      watchFirst: true,
      onOrphan: (jobId) => enqueueJob(queue, jobId),
      listQueued: () => admin.jobs.list({ status: "queued", page_size: 100 }),
    });
    this.#shutDown = () => Promise.all([this.consumer.close(), worker.stop(), recovery.stop()]);
    this.readyAt = day.clock.now;
    day.judge.started(this);
  }

  async #handle({ id, input_json: { steps, waitsMs, ending } }, context) {
    const { judge, clock, random } = this.#day;
    const watch = judge.handlerStarted(this, id, context.signal);
    try {
      for (const [index, { takesMs, isSaved }] of steps.entries()) {
        // A provider is quick one time and slow the next, so a replacement can overtake the worker that it replaced.
        const work = () => sleep(random.chance(0.25) ? takesMs / 50 : takesMs, context.signal);
        if (isSaved) watch.stepSaved(index, await runStep(context, `step ${index}`, watch.step(index, work)));
        else await work();
        watch.reopensAt ??= clock.now + waitsMs;
        if (clock.now < watch.reopensAt) throw new RetryAfterError(watch.reopensAt - clock.now);
        context.progress({ percent: Math.round((100 * (index + 1)) / steps.length) });
      }
      if (ending === "throws") throw new Error("this job is meant to fail");
      if (ending === "kills") this.kill("is killed by a job");
      if (ending !== "succeeds") await new Promise(() => {});
      return { assets: [{ asset_type: "image", storage_key: id }] };
    } finally {
      watch.end();
    }
  }
}

function sleep(delayMs, signal) {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener("abort", abort);
    setTimeout(() => resolve(signal.removeEventListener("abort", abort)), delayMs);
  });
}
