// One process of a fleet: `startFleetWorker` at the default timings, and an orchestrator's hand on it.
import { InoueClient, NonRetryableError, RetryAfterError, runStep } from "@inoue-ai/core";
import { startFleetWorker } from "@inoue-ai/queues/fleet";
import { baseUrl, tokenFor } from "./backend.ts";
import { newHost } from "./clock.ts";
import { minutes, seconds } from "./jobs.ts";
import { connectionFor, transportFor } from "./network.ts";
import { startOwnWorker } from "./own-worker.ts";

/** Longer than any job that does not hang. */
export const timeoutMs = 30 * minutes;
/** What Kubernetes allows between SIGTERM and SIGKILL. */
const terminationMs = 30 * seconds;
const secrets = { adminToken: "admin", bootstrapSecret: "bootstrap" };

const silent = { debug() {}, info() {}, warn() {}, error() {} };

export const letterOf = (slot) => "ABCDEF"[slot];

export class Member {
  /** Set once the process has started. */
  fleet;
  /** Told of each message that the queue hands it. */
  onDelivery;
  /** Told when the process ends. */
  onExit;
  readyAt = Infinity;
  isStopping = false;

  #day;

  constructor(day, slot, before) {
    const { clock, plan, troubles } = day;
    this.#day = day;
    this.slot = slot;
    this.number = (before?.number ?? 0) + 1;
    this.name = `${letterOf(slot)}${this.number}`;
    this.jobType = plan.jobTypes[slot];
    this.host = newHost(plan.skewsMs[slot]);
    this.host.frozenUntil = troubles.now("paused", slot)?.to ?? 0;
    clock.after(0, () => this.#run(), this.host);
  }

  get id() {
    return this.fleet?.id;
  }

  kill(how = "is killed") {
    if (this.host.isDead) return;
    const { clock, random, members, judge } = this.#day;
    this.host.isDead = true;
    judge.exited(this, how);
    this.onExit?.();
    const restart = () => {
      members[this.slot] = new Member(this.#day, this.slot, this);
    };
    clock.after(random.span(1 * seconds, 40 * seconds), restart, clock.world);
  }

  deploy() {
    if (this.isStopping) return;
    const { clock } = this.#day;
    if (!this.fleet) return this.kill();
    this.isStopping = true;
    clock.after(0, () => this.fleet.stop().then(() => this.kill("has stopped")), this.host);
    clock.after(terminationMs, () => this.kill("is killed, since it did not stop in time"), clock.world);
  }

  async #run() {
    const day = this.#day;
    const way = { broker: day.brokers[this.jobType], delayMs: day.plan.queueDelaysMs[this.slot] };
    const onDelivery = ({ job_id }) => this.onDelivery?.(job_id);
    const client = new InoueClient({ baseUrl, transport: transportFor(day, this), logger: silent });
    const accessToken = tokenFor({ id: "admin", role: "user" }, 2 ** 40);
    const start = day.plan.hasOwnWorkers ? startOwnWorker : startFleetWorker;
    this.fleet = await start(client, {
      ...secrets,
      connection: { ...connectionFor(day, this, way), onDelivery },
      queue: "jobs",
      jobTypes: [this.jobType],
      handler: (job, context) => this.#handle(job, context),
      lister: client.with({ accessToken }),
      concurrency: day.plan.concurrency,
      timeoutMs,
      onEnd: (ending) => day.judge.runEnded(this, ending),
    }).catch((error) => {
      // A refused option would otherwise pass for a Backend that is away.
      if (error.name === "UsageError") throw error;
    });
    if (!this.fleet) return this.kill("cannot start");
    this.readyAt = day.clock.now;
    day.judge.started(this);
  }

  async #handle({ id, input_json: { steps, waitsMs, ending } }, context) {
    const { judge, clock, random } = this.#day;
    const watch = judge.handlerStarted(this, id, context.signal);
    try {
      this.#failIfBroken("at the start of a job");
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
      if (ending === "is refused") throw new NonRetryableError("the provider refuses this prompt");
      if (ending === "kills") this.kill("is killed by a job");
      if (ending !== "succeeds") await new Promise(() => {});
      this.#failIfBroken("at the end of a job");
      return { assets: [{ asset_type: "image", storage_key: id }] };
    } finally {
      watch.end();
    }
  }

  #failIfBroken(manner) {
    if (this.#day.troubles.now("broken", this.slot)?.manner !== manner) return;
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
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
