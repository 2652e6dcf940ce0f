// Checks the promises of docs/fleet-reference.md. It sees what the Backend and the handlers see, and nothing inside the SDK.
import { minutes } from "./jobs.ts";

/** What can keep one worker from being heard while the Backend is there. */
const silencers = ["cut off from the Backend", "secret refused", "lossy", "paused"];
const maxCrashes = 3;

export class Judge {
  /** The first promise that broke, as `{ promise, what, jobId }`. */
  broken;
  /** Lines of `{ at, jobId, text }`. One with no job concerns them all. */
  story = [];
  /** How often each promise was put to the test. */
  tested = { 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0 };
  /** A day's own watch can set these. Each gets the job's id. */
  onHandlerStart;
  onRunEnd;

  #day;
  #jobs = new Map();
  #heardAt = new Map();
  #handlers = new Set();

  constructor(day) {
    this.#day = day;
  }

  tell(text, jobId) {
    this.story.push({ at: this.#day.clock.now, jobId, text });
  }

  check(promise, isKept, what, jobId) {
    this.tested[promise]++;
    if (!isKept) this.broken ??= { promise, what, jobId };
  }

  jobCreated({ id, input_json }) {
    const counters = { crashes: 0, successes: 0, lateWriteAt: -Infinity, beatsWhileErased: 0 };
    // `tenures` has an entry for each process from its claim to the end of its run.
    this.#jobs.set(id, { ...counters, saved: new Set(), erased: new Set(), tenures: new Map() });
    this.tell(`is queued: ${JSON.stringify(input_json)}`, id);
  }

  /** `jobType` is that of the fleet whose queue it is. */
  messageAdded(jobType, jobId) {
    const { job_type } = this.#day.backend.state.jobs.get(jobId);
    this.check(7, job_type === jobType, `it is a ${job_type} job in the ${jobType} fleet's queue`, jobId);
  }

  /** The ids of the jobs that a process has a handler at work on. */
  jobsOf(member) {
    return [...this.#handlers].filter((each) => each.member === member).map(({ jobId }) => jobId);
  }

  started(member) {
    this.tell(`${member.name} takes messages`);
  }

  exited(member, how) {
    const { clock, troubles } = this.#day;
    for (const handler of this.#handlers) if (handler.member === member) this.#handlers.delete(handler);
    if (!member.fleet) return;
    this.tell(`${member.name} ${how}`);
    // A stop that the Backend cannot hear of looks like a crash.
    const isUnheard =
      troubles.since(clock.now - 1 * minutes, ["outage", "route away", ...silencers], member.slot).length > 0;
    const isCrash = how.includes("by a job") || how === "is killed" || isUnheard;
    for (const { id, status, claimed_by_worker_id } of this.#day.backend.state.jobs.values()) {
      if (isCrash && status === "running" && claimed_by_worker_id === member.id) this.#vanished(member, id);
    }
  }

  /** Called before the Backend handles a request. What it returns is called if that succeeds. */
  request({ operation, id, body, member, isLate }) {
    const { clock, backend } = this.#day;
    const job = this.#jobs.get(id);
    switch (operation.name) {
      case "internal.setWorkerStatus":
        return () => this.#heardAt.set(member, clock.now);
      case "internal.claimJob":
      case "internal.reclaimJob":
        return () => this.#claimed(member, id, isLate);
      case "internal.heartbeat":
        return () => {
          job.beatsWhileErased = job.erased.size > 0 ? job.beatsWhileErased + 1 : 0;
          if (job.erased.size > 0)
            this.check(5, job.beatsWhileErased < 20, "an erased step is not written again", id);
        };
      case "internal.progress":
        return () => this.#progressWritten(member, id, body.progress_json, isLate);
      case "internal.complete":
        return () => this.tell(`${member.name} completes it`, id);
      case "internal.fail":
        return () => {
          this.tell(`${member.name} fails it: ${body.error_json.message}`, id);
          if (body.error_json.code !== "worker_crashed") return;
          this.check(4, job.crashes >= maxCrashes, `failed as a crash, after ${job.crashes} crashes`, id);
        };
      case "internal.releaseDeadWorkerClaims": {
        const holders = new Map(
          [...backend.state.jobs.values()].map((each) => [each.id, each.claimed_by_worker_id]),
        );
        return ({ released_job_ids }) => {
          for (const jobId of released_job_ids) this.#released(member, jobId, holders.get(jobId));
        };
      }
      default:
        return undefined;
    }
  }

  handlerStarted(member, jobId, signal) {
    const { clock, troubles, plan } = this.#day;
    this.onHandlerStart?.(jobId);
    const job = this.#jobs.get(jobId);
    const handler = { member, jobId };
    const tenure = this.#tenureOf(member, jobId);
    tenure.startedAt ??= clock.now;
    const end = () => this.#handlers.delete(handler);
    let paidFor;
    this.#handlers.add(handler);
    this.tell(`${member.name} starts its handler`, jobId);
    this.check(
      2,
      this.jobsOf(member).length <= plan.concurrency,
      `${member.name} runs too many handlers`,
      jobId,
    );
    signal.addEventListener("abort", () => {
      if (!end()) return;
      this.tell(`${member.name}'s handler is stopped: ${signal.reason.message}`, jobId);
      if (signal.reason.code !== "job_timeout")
        return this.#workLost(member, jobId, "a live handler was stopped");
      const wasPaused = troubles.since(tenure.startedAt, ["paused"], member.slot).length > 0;
      const hangs = this.#day.backend.state.jobs.get(jobId).input_json.ending === "hangs";
      this.check(2, hangs || wasPaused, "a handler timed out while it waited for the Backend", jobId);
    });
    return {
      end,
      get reopensAt() {
        return job.reopensAt;
      },
      set reopensAt(time) {
        job.reopensAt = time;
      },
      step: (index, work) => async () => {
        this.tell(`${member.name} pays for step ${index}`, jobId);
        this.check(5, !job.saved.has(index) || job.erased.has(index), `step ${index} ran again`, jobId);
        paidFor = index;
        await work();
        return `receipt ${index}`;
      },
      stepSaved: (index, value) => {
        this.check(5, value === `receipt ${index}`, `step ${index} gave ${JSON.stringify(value)}`, jobId);
        if (paidFor !== index) return;
        this.tell(`${member.name} has saved step ${index}`, jobId);
        job.saved.add(index);
        tenure.hasAdvanced = true;
      },
    };
  }

  runEnded(member, ending) {
    const { jobId, outcome, reason } = ending;
    this.tell(`${member.name}'s run ends: ${outcome} ${reason ?? ""}`, jobId);
    this.onRunEnd?.(jobId);
    this.#day.failures.runEnded(member, ending);
    if (outcome === "lost") this.#workLost(member, jobId, "a run was lost");
    if (!member.isStopping) this.#jobs.get(jobId).tenures.delete(member);
    if (outcome !== "succeeded") return;
    this.check(1, ++this.#jobs.get(jobId).successes === 1, "two workers say that they completed it", jobId);
  }

  /** At the end of the day. */
  jobEnded({ id, status, input_json, error_json }) {
    const expected = input_json.ending === "succeeds" ? "succeeded" : "failed";
    // Whether a crash, a timeout or a full disk was rightly charged has been checked when it happened.
    const isExcused =
      status === "canceled" || ["worker_crashed", "job_timeout", "ENOSPC"].includes(error_json?.code);
    this.check(1, status === expected || isExcused, `at the end of the day it is ${status}`, id);
  }

  #tenureOf(member, jobId) {
    const { tenures } = this.#jobs.get(jobId);
    if (!tenures.has(member)) tenures.set(member, {});
    return tenures.get(member);
  }

  #claimed(member, jobId, isLate) {
    this.tell(`${member.name} claims it${isLate ? ", with a late request" : ""}`, jobId);
    for (const tenure of this.#jobs.get(jobId).tenures.values()) tenure.isReplaced ||= tenure.isSilenced;
    // A run that takes its job back has had to find out that it was gone, so nothing from before excuses it.
    const own = this.#tenureOf(member, jobId);
    if (!isLate) Object.assign(own, { isSilenced: false, isReplaced: false });
  }

  #workLost(member, jobId, what) {
    const isCancelled = this.#day.backend.state.jobs.get(jobId).status === "canceled";
    const isExcused = isCancelled || member.isStopping || this.#tenureOf(member, jobId).isReplaced;
    this.check(
      2,
      isExcused,
      `${what}, though no trouble of ${member.name}'s own gave the job to another`,
      jobId,
    );
  }

  #released(by, jobId, holderId) {
    this.tell(`${by.name} releases it`, jobId);
    const holder = this.#day.members.find(({ id, host }) => id === holderId && !host.isDead);
    const tenure = this.#jobs.get(jobId).tenures.get(holder);
    if (!tenure || !this.#wasSilenced(holder)) return;
    tenure.isSilenced = true;
    this.#vanished(holder, jobId);
  }

  /** Whether a worker has had trouble of its own since it was last heard, at a time when the Backend was there. */
  #wasSilenced(member) {
    const { clock, troubles } = this.#day;
    const heardAt = this.#heardAt.get(member) ?? -Infinity;
    const outages = troubles.since(heardAt, ["outage"]);
    const isCovered = ({ from, to }) =>
      outages.some(
        (outage) => outage.from <= Math.max(from, heardAt) && Math.min(to, clock.now) <= outage.to,
      );
    return heardAt === -Infinity || !troubles.since(heardAt, silencers, member.slot).every(isCovered);
  }

  /** One start is one crash at most. */
  #vanished(member, jobId) {
    const job = this.#jobs.get(jobId);
    const tenure = job.tenures.get(member);
    const isShaken = job.lateWriteAt > this.#day.clock.now - 3 * minutes || job.erased.size > 0;
    if (!tenure || tenure.isCharged || (tenure.hasAdvanced && !isShaken)) return;
    tenure.isCharged = true;
    job.crashes++;
  }

  #progressWritten(member, jobId, { inoue_starts = 0, inoue_steps = {} }, isLate) {
    this.#tenureOf(member, jobId);
    const job = this.#jobs.get(jobId);
    this.check(
      4,
      inoue_starts <= job.crashes + 1,
      `start ${inoue_starts} follows ${job.crashes} crashes`,
      jobId,
    );
    if (isLate) job.lateWriteAt = this.#day.clock.now;
    // The one case that the docs leave open: a report that the network held up lands on a newer one.
    for (const index of job.saved) {
      if (`step ${index}` in inoue_steps) job.erased.delete(index);
      else if (isLate) job.erased.add(index);
    }
  }
}
