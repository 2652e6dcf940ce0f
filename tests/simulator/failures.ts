// The sixth promise: a broken worker fails few jobs and works again once it is mended, and bad jobs stop no fleet.
import { minutes, pictures, seconds } from "./jobs.ts";
import { longestRestMs } from "./plan.ts";
import { isWell } from "./sick-worker.ts";

/** What a broken worker may fail in a row, with one more after each of its longest rests. */
const mostAtFirst = 10;
/** Three failures, and the other jobs that were in hand by then. */
const mostWhileReady = 6;

/** With no worker ready, the trials come after 2 s, and then half a second later each time. */
function mostTrialsWithin(elapsedMs) {
  let trials = 0;
  for (let at = 2 * seconds; at <= elapsedMs; at += 2 * seconds + 500 * trials) trials++;
  return trials;
}

export class Failures {
  #day;
  /** By process: one that restarts cannot know that it is broken. */
  #runs = new Map();

  constructor(day) {
    this.#day = day;
  }

  runEnded(member, { jobId, outcome, error }) {
    if (outcome === "succeeded") this.#runs.delete(member);
    if (outcome !== "failed" || error?.code !== "ENOSPC") return;
    const { clock, judge, members, troubles, figures } = this.#day;
    const { count, since } = this.#runs.get(member) ?? { count: 0, since: clock.now };
    this.#runs.set(member, { count: count + 1, since });
    figures.brokenFailures = (figures.brokenFailures ?? 0) + 1;
    const what = `${member.name} is broken, and has failed ${count + 1} jobs in a row`;
    if (count >= mostWhileReady) judge.check(6, !member.fleet.status.ready, `${what}, but is ready`, jobId);
    judge.check(6, count < mostWhileReady + mostTrialsWithin(clock.now - since), `${what}, too fast`, jobId);

    const isPeer = (other) => other !== member && other.jobType === member.jobType;
    const hasPeer = members.some(
      (other) => isPeer(other) && isWell(this.#day, other, since) && other.fleet.status.ready,
    );
    if (!hasPeer || troubles.since(since - minutes, ["cut off from the queue"], member.slot).length > 0)
      return;
    judge.check(6, count < mostAtFirst + Math.floor((clock.now - since) / longestRestMs), what, jobId);
  }

  /** The day's plan gives the fleet more jobs than the others have slots for, one longest rest after the mending. */
  watchMending({ slot, to, isAlone }) {
    if (!isAlone) return;
    const { clock, judge, members } = this.#day;
    const member = members[slot];
    clock.after(to + longestRestMs + 2 * minutes - clock.now, () => {
      judge.check(6, member.fleet.status.ready, `${member.name} is mended, and does not work again`);
    });
  }

  /** Each worker of the fleet tries bad jobs, so a larger one is through them sooner. */
  watchBadJobs({ to, count }) {
    const { clock, judge, backend } = this.#day;
    clock.after(to + 6 * minutes - clock.now, () => {
      for (const { id, job_type, finished_at } of backend.state.jobs.values()) {
        if (job_type !== pictures) continue;
        judge.check(6, Boolean(finished_at), `it still waits, after a run of ${count} bad jobs`, id);
      }
    });
  }
}
