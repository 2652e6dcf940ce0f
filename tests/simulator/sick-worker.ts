// The third promise: five minutes after a worker falls sick, its jobs and messages are with healthy ones.
import { concurrency } from "./member.ts";
import { minutes, seconds } from "./plan.ts";

const limitMs = 5 * minutes;
/** A message that comes back needs a free slot for this long. */
const lastStretchMs = 90 * seconds;
const fleetTroubles = ["outage", "queue away", "queue flushed", "message lost"];
const ownTroubles = ["cut off from the queue", "paused", "killed", "deployed"];
const sicknesses = ["cut off from the Backend", "secret refused", "lossy"];

export function watchSickWorker(day, { slot, from, to }) {
  if (to - from < limitMs || !day.plan.clocksAgree) return;
  const { clock, members, backend, troubles, judge } = day;
  const sick = members[slot];
  const jobs = () => [...backend.state.jobs.values()].filter(({ finished_at }) => !finished_at);
  const messagesOf = ({ consumer }) => [...(consumer?.inHand ?? [])].map(({ data }) => data.job_id);
  const itsJobs = new Set(jobs().flatMap((job) => (job.claimed_by_worker_id === sick.id ? job.id : [])));
  const busy = new Set();

  for (let at = 0; at < limitMs; at += 2 * seconds) {
    clock.after(at, () => {
      if (at < limitMs - lastStretchMs) for (const id of messagesOf(sick)) itsJobs.add(id);
      else for (const member of members) if (!hasRoom(member)) busy.add(member);
    });
  }

  function hasRoom(member) {
    const own = jobs().filter((job) => job.claimed_by_worker_id === member.id);
    return own.length < concurrency && !own.some((job) => job.progress_json?.inoue_starts >= 2);
  }

  clock.after(limitMs, () => {
    const isWell = (member) =>
      member.readyAt <= from &&
      !member.host.isDead &&
      troubles.since(from - 3 * minutes, [...fleetTroubles, ...ownTroubles, ...sicknesses], member.slot)
        .length === 0;
    const others = members.filter((member) => member.slot !== slot);
    const isOnlySick = !sick.host.isDead && troubles.since(from - minutes, ownTroubles, slot).length === 0;
    if (!isOnlySick || !others.every(isWell) || others.every((member) => busy.has(member))) return;
    for (const id of itsJobs) {
      const { finished_at, claimed_by_worker_id: holder } = backend.state.jobs.get(id);
      const isInGoodHands = Boolean(finished_at) || (holder !== null && holder !== sick.id);
      judge.check(3, isInGoodHands, `five minutes after ${sick.name} fell sick, nobody else has it`, id);
    }
  });
}
