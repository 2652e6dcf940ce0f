// The third promise: five minutes after a worker falls sick, its jobs and messages are with healthy ones.
import { minutes, seconds } from "./jobs.ts";

const limitMs = 5 * minutes;
/** A message that comes back needs a free slot for this long. */
const lastStretchMs = 90 * seconds;
const fleetTroubles = ["outage", "route away", "queue away", "queue flushed", "message lost"];
const ownTroubles = ["cut off from the queue", "paused", "killed", "deployed", "broken"];
const sicknesses = ["cut off from the Backend", "secret refused", "lossy"];

/** Whether a process has been up since `from`, with no trouble since shortly before. */
export function isWell({ troubles }, member, from) {
  const kinds = [...fleetTroubles, ...ownTroubles, ...sicknesses];
  const isUntroubled = troubles.since(from - 3 * minutes, kinds, member.slot).length === 0;
  return member.readyAt <= from && !member.host.isDead && isUntroubled;
}

export function watchSickWorker(day, { slot, from, to }) {
  if (to - from < limitMs || !day.plan.clocksAgree) return;
  const { clock, members, backend, troubles, judge } = day;
  const sick = members[slot];
  const jobs = () => [...backend.state.jobs.values()].filter(({ finished_at }) => !finished_at);
  const itsJobs = new Set(jobs().flatMap((job) => (job.claimed_by_worker_id === sick.id ? job.id : [])));
  const busy = new Set();

  sick.onDelivery = (jobId) => clock.now < from + limitMs - lastStretchMs && itsJobs.add(jobId);
  for (let at = limitMs - lastStretchMs; at < limitMs; at += 3 * seconds) {
    clock.after(at, () => {
      for (const member of members) if (!hasRoom(member)) busy.add(member);
    });
  }

  function hasRoom(member) {
    const own = jobs().filter((job) => job.claimed_by_worker_id === member.id);
    return own.length < day.plan.concurrency && !own.some((job) => job.progress_json?.inoue_starts >= 2);
  }

  clock.after(limitMs, () => {
    const others = members.filter((member) => member.slot !== slot && member.jobType === sick.jobType);
    const isOnlySick = !sick.host.isDead && troubles.since(from - minutes, ownTroubles, slot).length === 0;
    if (
      !isOnlySick ||
      !others.every((member) => isWell(day, member, from)) ||
      others.every((member) => busy.has(member))
    )
      return;
    for (const id of itsJobs) {
      const { finished_at, claimed_by_worker_id: holder } = backend.state.jobs.get(id);
      const isInGoodHands = Boolean(finished_at) || (holder !== null && holder !== sick.id);
      judge.check(3, isInGoodHands, `five minutes after ${sick.name} fell sick, nobody else has it`, id);
    }
  });
}
