// The figures for a fleet with much work: bad jobs do not hold good ones up, and an interrupted job goes first.
import { minutes, pictures, seconds } from "./jobs.ts";

/** A job's five requests to the Backend and its trip to Redis, at their slowest. */
const overheadMs = 500;

const fleetOf = ({ members }) => members.filter(({ jobType }) => jobType === pictures);

/** Calls `onEnd` with the share of the time until `to` in which a worker was not ready. */
function probe(day, to, onEnd) {
  const { clock } = day;
  let [probes, notReady] = [0, 0];
  function look() {
    for (const { fleet } of fleetOf(day)) {
      probes++;
      if (!fleet.status.ready) notReady++;
    }
    if (clock.now < to) clock.after(2 * seconds, look);
    else onEnd(notReady / probes);
  }
  look();
}

export function watchLongRun(day, { from, to, isMarked, ahead }) {
  const { clock, judge, plan, figures } = day;
  const isGood = ({ job_type, input_json }) => job_type === pictures && input_json.ending === "succeeds";
  const workMs = ahead.reduce((sum, { steps }) => sum + steps[0].takesMs + overheadMs, 0);
  const slots = fleetOf(day).length * plan.concurrency;
  judge.onRunEnd = (jobId) => {
    const job = day.backend.state.jobs.get(jobId);
    if (!isGood(job)) return;
    figures.lastGoodMs = clock.now - from;
    if (figures.firstGoodMs !== undefined) return;
    figures.firstGoodMs = clock.now - from;
    figures.slotsNeedMs = workMs / slots + job.input_json.steps[0].takesMs + 2 * seconds;
  };
  probe(day, to, (share) => {
    const { firstGoodMs = Infinity, slotsNeedMs = 0 } = figures;
    const what = `behind ${ahead.length} bad jobs, the first good one ended after ${firstGoodMs} ms`;
    judge.check(6, firstGoodMs <= (isMarked ? slotsNeedMs : 5 * minutes), what);
    if (isMarked) judge.check(6, share === 0, "refused jobs made a worker not ready");
  });
}

export function watchMix(day, { to, isMarked }) {
  probe(day, to, (share) => {
    day.figures.notReadyShare = share;
    const what = `among bad jobs, healthy workers were not ready ${(100 * share).toFixed(1)}% of the time`;
    day.judge.check(6, share <= (isMarked ? 0 : 0.05), what);
  });
}

/** The eighth promise. The day's plan ends the process in `slot` straight after this. */
export function watchInterrupted(day, { slot }) {
  const { clock, judge, backend, members, figures } = day;
  const member = members[slot];
  member.onExit = () => {
    const exitedAt = clock.now;
    const isLeft = (job) => job.status === "running" && job.claimed_by_worker_id === member.id;
    const waiting = new Set([...backend.state.jobs.values()].filter(isLeft).map(({ id }) => id));
    judge.onHandlerStart = (jobId) => {
      if (waiting.delete(jobId)) figures.restartMs = clock.now - exitedAt;
    };
    function check() {
      // A completion that had already left the process may have arrived after all.
      const late = [...waiting].find((id) => !backend.state.jobs.get(id).finished_at);
      judge.check(8, !late, `three minutes after ${member.name} ended, it has not started again`, late);
    }
    clock.after(3 * minutes, check, clock.world);
  };
}

/** The customers give up on the jobs that are still queued. Their messages go too, which saves the time to skip each. */
export function cancelBacklog({ backend, brokers }) {
  const broker = brokers[pictures];
  for (const message of broker.unfinished) {
    const { id, status } = backend.state.jobs.get(message.data.job_id);
    if (status !== "queued" || message.state !== "waiting") continue;
    backend.cancel(id);
    broker.lose(message);
  }
}
