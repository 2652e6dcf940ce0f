// One day of trouble: the real `startFleetWorker`, on a virtual clock.
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { createBackend } from "./backend.ts";
import { cancelBacklog, watchInterrupted, watchLongRun, watchMix } from "./backlogs.ts";
import { Broker } from "./broker.ts";
import { Clock } from "./clock.ts";
import { Failures } from "./failures.ts";
import { minutes, pictures, videos } from "./jobs.ts";
import { Judge } from "./judge.ts";
import { letterOf, Member } from "./member.ts";
import { connectionFor } from "./network.ts";
import { drawPlan, Troubles } from "./plan.ts";
import { Queue } from "./queue-model.ts";
import { dice } from "./random.ts";
import { watchSickWorker } from "./sick-worker.ts";

/** After the last trouble, every job must end within this time. Jobs that hang, kill or run alone need hours. */
const calmMs = 6 * 60 * minutes;

/** What the troubles do when they begin. The others are looked up by the network. */
const strikes = {
  killed: ({ members }, { slot }) => members[slot].kill(),
  deployed: ({ members }, { slot }) => members[slot].deploy(),
  paused({ members }, { slot, to }) {
    members[slot].host.frozenUntil = Math.max(members[slot].host.frozenUntil, to);
  },
  "cut off from the Backend": watchSickWorker,
  "secret refused": watchSickWorker,
  broken: ({ failures }, trouble) => failures.watchMending(trouble),
  "bad jobs": ({ failures }, trouble) => failures.watchBadJobs(trouble),
  "long run of bad jobs": watchLongRun,
  "mix of bad jobs": watchMix,
  "deep backlog": watchInterrupted,
  "backlog cancelled": cancelBacklog,
  "queue flushed"({ brokers }) {
    for (const broker of Object.values(brokers)) broker.flush();
  },
  "message lost"({ brokers, random }) {
    const broker = random.pick(Object.values(brokers).filter(({ unfinished }) => unfinished.length > 0));
    broker?.lose(random.pick(broker.unfinished));
  },
  "job cancelled"({ backend, random, judge }) {
    const job = random.pick([...backend.state.jobs.values()].filter(({ finished_at }) => !finished_at));
    if (job) judge.tell("is cancelled", backend.cancel(job.id).id);
  },
};

/** Gives the promise that broke, if any, the whole story, how often each promise was tested, and the day's figures. */
export async function liveDay(seed, given) {
  const [clock, random] = [new Clock(), dice(seed)];
  const plan = drawPlan(random, seed, given);
  const day = {
    clock,
    random,
    plan,
    troubles: new Troubles(clock, plan.troubles),
    brokers: { [pictures]: new Broker(), [videos]: new Broker() },
    members: [],
    figures: {},
  };
  const judge = new Judge(day);
  const backend = createBackend({ releaseTo: plan.releaseTo, observe: (call) => judge.request(call) });
  Object.assign(day, { judge, backend, failures: new Failures(day) });
  const workers = plan.jobTypes.map(
    (type, slot) => `${letterOf(slot)} (${type}, ${plan.queueDelaysMs[slot]} ms from Redis)`,
  );
  judge.tell(`${workers.join(", ")}; a release leaves a job ${plan.releaseTo}`);

  for (const slot of plan.jobTypes.keys()) day.members.push(new Member(day, slot));
  for (const [type, broker] of Object.entries(day.brokers))
    broker.onAdd = ({ job_id }) => judge.messageAdded(type, job_id);
  for (const { at, type, ...input_json } of plan.jobs) {
    clock.after(at, () => {
      const job = backend.seed.job({ id: random.uuid(), job_type: type, input_json });
      const connection = connectionFor(day, { host: clock.world }, { broker: day.brokers[type] });
      judge.jobCreated(job);
      enqueueJob(new Queue("jobs", { connection }), job.id);
    });
  }
  for (const trouble of plan.troubles) {
    const { kind, slot, from, to, route, manner = route } = trouble;
    const name = `${slot === undefined ? "" : `${letterOf(slot)}: `}${kind}${manner ? ` (${manner})` : ""}`;
    clock.after(from, () => {
      judge.tell(name);
      strikes[kind]?.(day, trouble);
    });
    if (to > from) clock.after(to, () => judge.tell(`over: ${name}`));
  }

  const calmFrom = Math.max(
    plan.lastsUntil ?? 0,
    ...plan.jobs.map(({ at }) => at),
    ...plan.troubles.map(({ to }) => to),
  );
  let isOver = false;
  function takeStock() {
    const jobs = [...backend.state.jobs.values()];
    const left = Object.values(day.brokers).flatMap(({ unfinished }) => unfinished);
    isOver =
      (jobs.every(({ finished_at }) => finished_at) && left.length === 0) || clock.now > calmFrom + calmMs;
    if (!isOver) return clock.after(minutes, takeStock);
    for (const job of jobs) judge.jobEnded(job);
    judge.check(1, left.length === 0, "its message is still in the queue", left[0]?.data.job_id);
    if (!plan.hasOwnWorkers) return;
    const stalled = [...day.brokers[pictures].messages.values()].find(({ stalls }) => stalls > 0);
    judge.check(3, !stalled, "its message lost its lock, though no worker died", stalled?.data.job_id);
  }
  clock.after(calmFrom + 1, takeStock);

  await clock.run(random, () => isOver || judge.broken !== undefined);
  return {
    seed,
    broken: judge.broken,
    story: judge.story,
    tested: judge.tested,
    figures: day.figures,
    hours: clock.now / 60 / minutes,
  };
}
