// Checks what orders promise: the first four promises at each step or at the day's end, and the fifth with them.

/** The whole of an input, without the blanks that the client adds. */
const classOf = (input) =>
  JSON.stringify(
    Object.entries(input)
      .filter(([, value]) => value !== "" && value !== null)
      .sort(),
  );
/** The requests with which lost orders are looked for. */
const looks = ["jobs.list", "credits.usage", "auth.me"];

export class Judge {
  /** The first broken promise. */
  broken;
  /** How often each promise was put to the test. */
  tested = { 1: 0, 2: 0, 3: 0, 4: 0, 5: 0 };

  #world;
  #keyByJob = new Map();
  /** By key: the jobs that it has been given, or that its record has named. */
  #jobsByKey = new Map();
  /** The inputs that were ordered by a process that knew no job by which to try the list. */
  #orderedBlind = new Set();
  #run;
  #inputs;
  /** The keys of the crowd whose first call has given a job. */
  #served = new Set();

  constructor(world) {
    const { keys, batches } = world.plan;
    this.#world = world;
    this.#inputs = new Map(
      [...keys, ...batches.flatMap(({ items }) => items)].map(({ key, input }) => [key, input]),
    );
  }

  written(key, { state, job, request }) {
    if (state === "ordered") this.#belongs(key, job);
    if (request && !request.known_job) this.#orderedBlind.add(classOf(this.#inputs.get(key)));
  }

  given(key, input, { id }) {
    this.tested[2]++;
    const job = this.#world.backend.jobs.get(id);
    if (classOf(job.input) !== classOf(input))
      this.#break(2, `${key} was given the job ${id}, of another input`);
    this.#belongs(key, id);
  }

  finished(key, { id, outputs }) {
    if (outputs.length === 0 && !this.#wasTroubled(this.#world.clock.now))
      this.#break(5, `${key} got the job ${id} with no outputs`);
  }

  ended(key, error) {
    if (!error) this.#served.add(key);
  }

  /** Five minutes have passed since the crowd's outage. */
  crowdIsDue() {
    const { backend, plan } = this.#world;
    const { keys, hasOtherTroubles } = plan.crowd;
    if (hasOtherTroubles || plan.quirk || this.#hasStrangers) return;
    this.tested[3] += keys.length;
    const waiting = keys.filter(({ key }) => !this.#served.has(key));
    if (waiting.length > 0)
      this.#break(3, `${waiting.length} of a crowd of ${keys.length} have no job: ${waiting[0].key}`);
    const requests = looks.reduce((sum, name) => sum + (backend.asked[name] ?? 0), 0);
    if (requests > 200 + keys.length)
      this.#break(3, `a crowd of ${keys.length} was looked for with ${requests} requests`);
  }

  batchBegins(batch, timeoutMs) {
    this.#run = { batch, timeoutMs, boughtInStall: 0 };
  }

  created(job) {
    const { backend, troubles } = this.#world;
    if (!job.input.prompt.startsWith("batch")) return;
    const { batch, timeoutMs } = this.#run;
    if (timeoutMs && troubles.now("stalled")) {
      this.tested[4]++;
      // A job that ended just before the stall may be heard of late, and let a second round through.
      const most = 2 * (batch.concurrency + Math.max(3, batch.concurrency));
      if (++this.#run.boughtInStall > most) this.#break(4, `a stalled Backend was sold over ${most} jobs`);
    } else this.#run.boughtInStall = 0;
    if (batch.maxCredits === undefined) return;
    this.tested[4]++;
    const paid = [...backend.jobs.values()].filter(
      ({ input, canceledAt }) => input.prompt.startsWith("batch") && !canceledAt,
    );
    // A price above the card shows only once a job of that type has been bought, and the wallet has been read.
    const unread = paid.filter(({ at }) => this.#wasTroubled(at)).length;
    const allowed = batch.maxCredits + backend.excess * (2 + unread);
    if (paid.length * job.price > allowed)
      this.#break(4, `a batch with ${batch.maxCredits} credits spent ${paid.length * job.price}`);
  }

  /** `errors` has each key's last error, after the troubles have ended and every key has been asked for again. */
  close(errors) {
    const { backend, plan, quirk } = this.#world;
    const doubts = new Map();
    const mustAdopt = (quirk?.adopts ?? !plan.quirk) && !this.#hasStrangers;
    for (const [key, error] of errors) {
      this.tested[3]++;
      if (!error || error.code === "job_failed" || error.message.includes("maxCredits")) continue;
      const isDoubt = error.code === "order_in_doubt";
      const inputClass = classOf(this.#inputs.get(key));
      if (isDoubt) doubts.set(inputClass, (doubts.get(inputClass) ?? 0) + 1);
      // If the store was away at an abort, the cancel could not be recorded, and looks like a person's.
      else if (
        error.code === "job_canceled" &&
        plan.troubles.some(({ kind }) => kind.startsWith("store") || kind === "paused")
      )
        continue;
      if (!isDoubt || mustAdopt) this.#break(3, `${key} does not end on a calm day: ${error.message}`);
      else if (!/could be [\da-f]|list lacks/.test(error.message))
        this.#break(3, `${key} is in doubt for no reason: ${error.message}`);
    }
    for (const job of backend.jobs.values()) {
      this.tested[1]++;
      if (plan.quirk) this.tested[5]++;
      if (job.canceledAt || this.#keyByJob.has(job.id)) continue;
      const inputClass = classOf(job.input);
      const left = doubts.get(inputClass) ?? 0;
      doubts.set(inputClass, left - 1);
      // contract/assumptions.md names this case: no list shows the job, and nothing shows that the lists are silent.
      const isExcused = quirk?.listedAfterMs && quirk.chargesAtEnd && this.#orderedBlind.has(inputClass);
      if (left <= 0 && !isExcused)
        this.#break(plan.quirk ? 5 : 1, `the job ${job.id} was paid for, and belongs to no key`);
    }
  }

  hangs() {
    this.#break(3, "a call has not ended, half an hour after the last trouble");
  }

  /** A job in another store has no owner that a search could see. */
  get #hasStrangers() {
    return this.#world.plan.batches.some(({ hasJournal }) => hasJournal);
  }

  /** Whether a request could have failed at about that time. */
  #wasTroubled(time) {
    const isNear = ({ kind, from, to }) => kind === "killed" || (from - 35_000 < time && time < to + 65_000);
    return this.#world.plan.troubles.some(
      (trouble) => !["stalled", "clock set", "job limit"].includes(trouble.kind) && isNear(trouble),
    );
  }

  #belongs(key, id) {
    const { backend, plan } = this.#world;
    const owner = this.#keyByJob.get(id) ?? key;
    if (owner !== key) this.#break(2, `the job ${id} belongs to ${owner} and to ${key}`);
    this.#keyByJob.set(id, key);
    const ids = this.#jobsByKey.get(key) ?? new Set();
    this.#jobsByKey.set(key, ids.add(id));
    const statuses = [...ids]
      .map((each) => backend.statusOf(backend.jobs.get(each)))
      .filter((status) => status !== "canceled");
    if (statuses.filter((status) => status !== "failed").length > 1)
      this.#break(1, `${key} has two jobs: ${[...ids]}`);
    if (statuses.length > 1 + plan.retryFailed) this.#break(1, `${key} was retried too often: ${[...ids]}`);
  }

  #break(promise, what) {
    this.broken ??= { promise, what };
    this.#world.tell(`BROKEN: ${what}`);
  }
}
