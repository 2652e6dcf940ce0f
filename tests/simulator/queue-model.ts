// A model of BullMQ's `Queue` and `Worker`, which the simulator puts in their place. tests/fleet/queue-model.test.ts
// runs the same cases on it and on the real ones. In a `connection`, `send` carries a command to the `broker`
// and its result back, `push` carries a call from the broker, and `onDelivery` is told of each message.

const drainDelayMs = 5000;
const longestBlockMs = 10_000;

class Client {
  constructor(name, { connection }) {
    this.name = name;
    this.send = (command) => connection.send(() => command(connection.broker));
  }

  on() {
    return this;
  }

  waitUntilReady() {
    return this.send(() => {});
  }
}

export class Queue extends Client {
  client = Promise.resolve({
    // The fleet's script, which a real client has once it is defined.
    inoueSetKey: (key, value, lastsMs, ifHeld) =>
      this.send((broker) => Number(broker.set(key, value, Number(lastsMs), ifHeld === "spare") === "OK")),
    get: (key) => this.send((broker) => broker.get(key)),
    del: (key) => this.send((broker) => broker.delete(key)),
  });

  toKey(type) {
    return `bull:${this.name}:${type}`;
  }

  async add(_name, data, options) {
    const timestamp = Date.now();
    const key = options?.deduplication?.id;
    return this.#messageOf(
      await this.send((broker) => broker.add(data, key, timestamp, options?.lifo)),
      data,
    );
  }

  /** It gives only the last waiting message, which is all that the fleet asks for. */
  async getJobs() {
    const last = await this.send((broker) => broker.last);
    return last ? [this.#messageOf(last.id, last.data)] : [];
  }

  getJobState(id) {
    return this.send((broker) => broker.messages.get(id)?.state ?? "unknown");
  }

  getJobCounts(...states) {
    const countOf = (broker, state) => broker.unfinished.filter((each) => each.state === state).length;
    return this.send((broker) => Object.fromEntries(states.map((state) => [state, countOf(broker, state)])));
  }

  getWaiting(first, last) {
    return this.send((broker) =>
      broker.unfinished.filter(({ state }) => state === "waiting").slice(first, last + 1),
    );
  }

  /** It waits for Redis. */
  close() {
    return this.send(() => {});
  }

  async disconnect() {}

  #messageOf(id, data) {
    return {
      id,
      data,
      getState: () => this.getJobState(id),
      changePriority: () => this.send((broker) => broker.moveToFront(id)),
      promote: async () => {
        if (!(await this.send((broker) => broker.promote(id)))) throw new Error("it is not delayed");
      },
    };
  }
}

export class Worker extends Client {
  #processor;
  #timers;
  /** The token of each message whose lock is renewed. BullMQ keeps them by id, so one delivery can drop another's. */
  #locks = new Map();
  #usedSlots = 0;
  #lastToken = 0;
  #blockedFetch;
  #dueAt = 0;
  #isFetching = false;
  #isDrained = false;
  #isPaused = false;
  #isClosing = false;
  #isClosed = false;
  #onIdle;

  constructor(name, processor, options) {
    super(name, options);
    const defaults = { concurrency: 1, lockDuration: 30_000, stalledInterval: 30_000, maxStalledCount: 1 };
    this.#processor = processor;
    this.opts = { ...defaults, ...options };
    const { lockDuration, stalledInterval, concurrency } = this.opts;
    this.concurrency = concurrency;
    this.#timers = [
      setInterval(() => this.#checkStalls(), stalledInterval),
      setInterval(() => this.#renewLocks(), lockDuration / 2),
    ];
    this.#checkStalls();
    this.#fillSlots();
  }

  /** A fetch that is under way goes on, and may bring one more message. */
  async pause() {
    this.#isPaused = true;
    const fetch = this.#blockedFetch;
    if (fetch) this.send((broker) => broker.startLimit(fetch));
  }

  resume() {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#checkStalls();
    this.#fillSlots();
  }

  isPaused() {
    return this.#isPaused;
  }

  /** With `isForced`, it leaves the messages in hand as a dead process would. */
  async close(isForced) {
    this.#isClosing = true;
    this.#blockedFetch?.abandon();
    if (!isForced && this.#usedSlots > 0) await new Promise((resolve) => (this.#onIdle = resolve));
    this.#isClosed = true;
    for (const timer of this.#timers) clearInterval(timer);
  }

  get #mayFetch() {
    return !this.#isPaused && !this.#isClosing;
  }

  #checkStalls() {
    const { stalledInterval, maxStalledCount } = this.opts;
    if (this.#mayFetch) this.send((broker) => broker.checkStalls(stalledInterval, maxStalledCount));
  }

  #renewLocks() {
    if (this.#locks.size === 0) return;
    const locks = [...this.#locks];
    this.send((broker) => {
      for (const [id, token] of locks)
        broker.change(id, token, { lockedUntil: Date.now() + this.opts.lockDuration });
    });
  }

  async #fillSlots() {
    if (this.#isFetching) return;
    this.#isFetching = true;
    while (this.#mayFetch && this.#usedSlots < this.concurrency) {
      this.#usedSlots++;
      if (this.#isDrained) this.#dueAt = await this.#block();
      const isDue = !this.#isDrained || this.#dueAt <= Date.now();
      this.#useSlot(isDue && (await this.#fetchAfter(() => {})));
    }
    this.#isFetching = false;
  }

  /** Gives the time at which to fetch. */
  #block() {
    const dueAt = this.#dueAt;
    const limitMs = dueAt ? Math.min(dueAt - Date.now(), longestBlockMs) : drainDelayMs;
    if (limitMs <= 0) return 0;
    return new Promise((resolve) => {
      const end = (time) => {
        this.#blockedFetch = undefined;
        resolve(time);
      };
      const answer = (time) => this.opts.connection.push(() => end(Math.min(time, dueAt || time)));
      const fetch = { limitMs, answer, abandon: () => end(Infinity) };
      this.#blockedFetch = fetch;
      this.send((broker) => broker.block(fetch));
    });
  }

  /** Runs a command, and takes the next message in the same round trip. */
  async #fetchAfter(command) {
    const [token, time] = [`${Math.random()}:${++this.#lastToken}`, Date.now()];
    const { message, dueAt = 0 } = await this.send((broker) => {
      command(broker);
      return broker.take(token, this.opts.lockDuration, time);
    });
    this.#isDrained = !message;
    this.#dueAt = dueAt;
    return message;
  }

  async #useSlot(first) {
    for (let message = first; message; ) message = await this.#process(message);
    if (--this.#usedSlots === 0) this.#onIdle?.();
    this.#fillSlots();
  }

  /** Gives the slot's next message. BullMQ fetches that straight away, also after a put-back. */
  async #process({ id, token, data, isDoomed }) {
    const move = async (changes) => {
      if (!(await this.send((broker) => broker.change(id, token, changes))))
        throw new Error("the lock is gone");
    };
    const moveToDelayed = (dueAt) => move({ state: "delayed", dueAt });
    const moveToWait = () => move({ state: "waiting" });
    this.#locks.set(id, token);
    this.opts.connection.onDelivery?.(data);
    let state = "completed";
    try {
      if (isDoomed) throw new Error("job stalled more than allowable limit");
      await this.#processor({ id, data, token, moveToDelayed, moveToWait }, token);
    } catch (error) {
      state = error.name === "DelayedError" ? undefined : "failed";
    }
    this.#locks.delete(id);
    if (this.#isClosed) return undefined;
    const end = (broker) => void (state && broker.change(id, token, { state }));
    const fetchesNext = this.#mayFetch && this.#usedSlots <= this.concurrency;
    const next = await (fetchesNext ? this.#fetchAfter(end) : state && this.send(end));
    this.#locks.delete(id);
    return next;
  }
}
