// One day of trouble: the real worker, recovery and consumer, on a virtual clock.
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { createBackend } from "./backend.ts";
import { Clock } from "./clock.ts";
import { Judge } from "./judge.ts";
import { Member } from "./member.ts";
import { connectionFor } from "./network.ts";
import { drawPlan, minutes, Troubles } from "./plan.ts";
import { Broker, Queue } from "./queue-model.ts";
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
  "queue flushed": ({ broker }) => broker.flush(),
  "message lost"({ broker, random }) {
    if (broker.unfinished.length > 0) broker.lose(random.pick(broker.unfinished));
  },
  "job cancelled"({ backend, random, judge }) {
    const job = random.pick([...backend.state.jobs.values()].filter(({ finished_at }) => !finished_at));
    if (job) judge.tell("is cancelled", backend.cancel(job.id).id);
  },
};

/** Gives the promise that broke, if any, the whole story, and how often each promise was tested. */
export async function liveDay(seed) {
  const [clock, random] = [new Clock(), dice(seed)];
  const plan = drawPlan(random);
  const day = {
    clock,
    random,
    plan,
    troubles: new Troubles(clock, plan.troubles),
    broker: new Broker(),
    members: [],
  };
  const judge = new Judge(day);
  const backend = createBackend({ releaseTo: plan.releaseTo, observe: (call) => judge.request(call) });
  Object.assign(day, { judge, backend });
  judge.tell(
    `${plan.size} workers${plan.keepsIds ? " with fixed ids" : ""}; a release leaves a job ${plan.releaseTo}`,
  );

  for (let slot = 0; slot < plan.size; slot++) day.members.push(new Member(day, slot));
  const dispatcher = new Queue("jobs", { connection: connectionFor(day, { host: clock.world }) });
  for (const { at, ...input_json } of plan.jobs) {
    clock.after(at, () => {
      const job = backend.seed.job({ id: random.uuid(), input_json });
      judge.jobCreated(job);
      enqueueJob(dispatcher, job.id);
    });
  }
  for (const trouble of plan.troubles) {
    const { kind, slot, from, to, manner } = trouble;
    const name = `${slot === undefined ? "" : `${"ABCD"[slot]}: `}${kind}${manner ? ` (${manner})` : ""}`;
    clock.after(from, () => {
      judge.tell(name);
      strikes[kind]?.(day, trouble);
    });
    if (to > from) clock.after(to, () => judge.tell(`over: ${name}`));
  }

  const calmFrom = Math.max(...plan.jobs.map(({ at }) => at), ...plan.troubles.map(({ to }) => to));
  let isOver = false;
  function takeStock() {
    const jobs = [...backend.state.jobs.values()];
    const left = day.broker.unfinished;
    isOver =
      (jobs.every(({ finished_at }) => finished_at) && left.length === 0) || clock.now > calmFrom + calmMs;
    if (!isOver) return clock.after(minutes, takeStock);
    for (const job of jobs) judge.jobEnded(job);
    judge.check(1, left.length === 0, "its message is still in the queue", left[0]?.data.job_id);
  }
  clock.after(calmFrom + 1, takeStock);

  await clock.run(random, () => isOver || judge.broken !== undefined);
  return {
    seed,
    broken: judge.broken,
    story: judge.story,
    tested: judge.tested,
    hours: clock.now / 60 / minutes,
  };
}

/** The story of a day, or of one job in it. */
export function storyOf({ story }, onlyJobId) {
  return story
    .filter(({ jobId }) => !onlyJobId || !jobId || jobId === onlyJobId)
    .map(({ at, jobId, text }) => {
      const time = new Date(at).toISOString().slice(11, 23);
      return `${time}  ${jobId ? `job ${jobId.slice(0, 8)}  ` : ""}${text}`;
    })
    .join("\n");
}
