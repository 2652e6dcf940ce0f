// A small model of BullMQ: locks, stalls, delays and deduplication. tests/fleet/queue-model.test.ts runs the same
// cases on it and on the real one. In a `connection`, `send` carries a command to the `broker`, and `push` a call back from it.

/** What Redis holds. */
export class Broker {
  messages = new Map();
  /** How to wake each worker that waits for a message, in the order in which they began to. */
  idle = new Set();
  #line = [];
  #deduplicated = new Map();
  #suspected = new Set();
  #nextCheckAt = 0;
  #lastId = 0;

  add(data, key) {
    if (this.#deduplicated.has(key)) return this.#deduplicated.get(key);
    const message = { id: String(++this.#lastId), data, key, state: "waiting", stalls: 0 };
    this.messages.set(message.id, message);
    this.#line.push(message);
    if (key) this.#deduplicated.set(key, message.id);
    return message.id;
  }

  /** BullMQ times a delay by its workers' clocks, and a lock by Redis's. */
  take(token, lockMs, workersTime) {
    for (const message of this.#in("delayed")) {
      if (message.dueAt > workersTime) continue;
      message.state = "waiting";
      this.#line.push(message);
    }
    const message = this.#line.shift();
    if (!message) return undefined;
    return { ...Object.assign(message, { state: "active", token, lockedUntil: Date.now() + lockMs }) };
  }

  /** Changes a message, if the token still locks it. */
  change(id, token, changes) {
    const message = this.messages.get(id);
    if (message?.state !== "active" || message.token !== token || message.lockedUntil <= Date.now())
      return false;
    Object.assign(message, changes);
    this.#suspected.delete(message);
    if (message.state === "waiting") {
      this.#line.unshift(message);
      const [longestIdle] = this.idle;
      this.idle.delete(longestIdle);
      longestIdle?.();
    }
    const hasEnded = message.state === "completed" || message.state === "failed";
    if (hasEnded && this.#deduplicated.get(message.key) === id) this.#deduplicated.delete(message.key);
    return true;
  }

  /** A message that was active at the last check, and has no lock now, goes to the front of the line. */
  checkStalls(intervalMs, mostStalls) {
    if (Date.now() < this.#nextCheckAt) return;
    this.#nextCheckAt = Date.now() + intervalMs;
    for (const message of this.#suspected) {
      if (message.state !== "active" || message.lockedUntil > Date.now()) continue;
      message.state = "waiting";
      message.isDoomed = ++message.stalls > mostStalls;
      this.#line.unshift(message);
    }
    this.#suspected = new Set(this.#in("active"));
  }

  /** As FLUSHALL. */
  flush() {
    this.messages.clear();
    this.#deduplicated.clear();
    this.#suspected.clear();
    this.#line = [];
  }

  /** Loses one message, and nothing else of it. */
  lose(message) {
    this.messages.delete(message.id);
    this.#deduplicated.delete(message.key);
    this.#suspected.delete(message);
    this.#line = this.#line.filter((other) => other !== message);
  }

  get unfinished() {
    return [...this.messages.values()].filter(({ state }) => state !== "completed" && state !== "failed");
  }

  #in(state) {
    const found = [];
    for (const message of this.messages.values()) if (message.state === state) found.push(message);
    return found;
  }
}

export class Queue {
  constructor(_name, { connection }) {
    this.connection = connection;
  }

  async add(_name, data, options) {
    const { broker, send } = this.connection;
    return { id: await send(() => broker.add(data, options?.deduplication?.id)) };
  }

  getJobState(id) {
    const { broker, send } = this.connection;
    return send(() => broker.messages.get(id)?.state ?? "unknown");
  }
}

export class Worker {
  /** The messages whose processor is at work. */
  inHand = new Set();

  #processor;
  #options;
  #timers;
  #wake = () => {};
  #isClosing = false;
  #looping;

  constructor(_name, processor, options) {
    const defaults = { concurrency: 1, lockDuration: 30_000, stalledInterval: 30_000, maxStalledCount: 1 };
    this.#processor = processor;
    this.#options = { ...defaults, pollMs: 20, ...options };
    const { connection, lockDuration, stalledInterval, maxStalledCount } = this.#options;
    const checkStalls = () =>
      connection.send(() => connection.broker.checkStalls(stalledInterval, maxStalledCount));
    const renewLocks = () => {
      for (const message of this.inHand)
        this.#change(message, () => ({ lockedUntil: Date.now() + lockDuration }));
    };
    checkStalls();
    this.#timers = [setInterval(checkStalls, stalledInterval), setInterval(renewLocks, lockDuration / 2)];
    this.#looping = this.#loop();
  }

  /** With `isForced`, it leaves the messages in hand as a dead process would. */
  async close(isForced) {
    this.#isClosing = true;
    this.#wake();
    if (!isForced) await this.#looping;
    for (const timer of this.#timers) clearInterval(timer);
  }

  /** BullMQ blocks on Redis where this polls. Either way, any idle worker may get the next message. */
  async #loop() {
    const { connection, concurrency, lockDuration, pollMs } = this.#options;
    while (!this.#isClosing || this.inHand.size > 0) {
      const hasRoom = !this.#isClosing && this.inHand.size < concurrency;
      const [token, time] = [Math.random(), Date.now()];
      const message =
        hasRoom && (await connection.send(() => connection.broker.take(token, lockDuration, time)));
      if (message) this.#process(message);
      else if (hasRoom) await this.#idle(pollMs * (0.5 + Math.random()));
      else await this.#rest();
    }
  }

  async #idle(limitMs) {
    const { broker, push = (wake) => wake() } = this.#options.connection;
    const wake = () => push(() => this.#wake());
    broker.idle.add(wake);
    await this.#rest(limitMs);
    broker.idle.delete(wake);
  }

  #rest(limitMs) {
    return new Promise((resolve) => {
      const timer = limitMs && setTimeout(resolve, limitMs);
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }

  async #process(message) {
    const moveToDelayed = async (timestamp) => {
      const isMoved = await this.#change(message, () => ({ state: "delayed", dueAt: timestamp }));
      if (!isMoved) throw new Error("the lock is gone");
    };
    const moveToWait = () => this.#change(message, () => ({ state: "waiting" }));
    this.inHand.add(message);
    try {
      if (message.isDoomed) throw new Error("job stalled more than allowable limit");
      await this.#processor({ id: message.id, data: message.data, moveToDelayed, moveToWait }, message.token);
      await this.#change(message, () => ({ state: "completed" }));
    } catch (error) {
      if (error.name !== "DelayedError") await this.#change(message, () => ({ state: "failed" }));
    }
    this.inHand.delete(message);
    this.#wake();
  }

  #change({ id, token }, changes) {
    const { broker, send } = this.#options.connection;
    return send(() => broker.change(id, token, changes()));
  }
}
