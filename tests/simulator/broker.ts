// What Redis holds for one BullMQ queue, and what BullMQ's scripts do to it.

export class Broker {
  messages = new Map();
  /** Told of each new message. */
  onAdd = () => {};

  #line = [];
  #delayed = new Set();
  #active = new Set();
  #suspected = new Set();
  #deduplicated = new Map();
  #keys = new Map();
  /** Each marker wakes one blocked worker, and tells it when to fetch: `waiting` at once, `delayed` at its time. */
  #markers = new Map();
  #blocked = new Set();
  #nextCheckAt = 0;
  #lastId = 0;

  add(data, key, timestamp, isFirst) {
    if (this.#deduplicated.has(key)) return this.#deduplicated.get(key);
    const message = { id: String(++this.#lastId), data, key, timestamp, stalls: 0 };
    this.messages.set(message.id, message);
    if (key) this.#deduplicated.set(key, message.id);
    this.#move(message, "waiting", { isFirst });
    this.onAdd(data);
    return message.id;
  }

  /** Gives a `message`, or else the time of the next delayed one. A delay goes by the worker's clock, a lock by Redis's. */
  take(token, lockMs, workersTime) {
    const due = [...this.#delayed].filter(({ dueAt }) => dueAt <= workersTime);
    due.sort((left, right) => left.dueAt - right.dueAt);
    for (const message of due) this.#delayed.delete(message);
    this.#line.push(...due.map((message) => Object.assign(message, { state: "waiting" })));
    const message = this.#line.shift();
    if (!message) return { dueAt: this.#nextDueAt };
    Object.assign(message, { token, lockedUntil: Date.now() + lockMs });
    this.#move(message, "active");
    this.#mark("waiting", 0);
    return { message: { ...message } };
  }

  /** Changes a message, if the token still locks it. */
  change(id, token, { state, ...changes }) {
    const message = this.messages.get(id);
    if (message?.state !== "active" || message.token !== token || message.lockedUntil <= Date.now())
      return false;
    Object.assign(message, changes);
    this.#suspected.delete(message);
    if (state) this.#move(message, state, { isFirst: true });
    return true;
  }

  /** Ends a message's delay, and says whether it had one. */
  promote(id) {
    const message = this.messages.get(id);
    if (message?.state !== "delayed") return false;
    this.#move(message, "waiting");
    return true;
  }

  /** A message that is not waiting stays where it is. */
  moveToFront(id) {
    const message = this.messages.get(id);
    if (message?.state !== "waiting") return;
    this.#line.splice(this.#line.lastIndexOf(message), 1);
    this.#move(message, "waiting", { isFirst: true });
  }

  get last() {
    return this.#line.at(-1);
  }

  /** A message that was active at the last check, and has no lock now, goes to the front of the line. */
  checkStalls(intervalMs, mostStalls) {
    if (Date.now() < this.#nextCheckAt) return;
    this.#nextCheckAt = Date.now() + intervalMs;
    for (const message of this.#suspected) {
      if (message.state !== "active" || message.lockedUntil > Date.now()) continue;
      message.isDoomed = ++message.stalls > mostStalls;
      this.#move(message, "waiting", { isFirst: true });
    }
    this.#suspected = new Set(this.#active);
  }

  /**
   * As BZPOPMIN on the markers: it calls `fetch.answer` with a marker's time, or with 0 after `fetch.limitMs`.
   * On an empty queue a worker would only block again, so that limit is not timed until there is a message.
   */
  block(fetch) {
    this.#blocked.add(Object.assign(fetch, { since: Date.now() }));
    this.#serveBlocked();
  }

  startLimit(fetch) {
    if (fetch.timer || !this.#blocked.has(fetch)) return;
    const leftMs = fetch.limitMs - ((Date.now() - fetch.since) % fetch.limitMs);
    fetch.timer = setTimeout(() => this.#answer(fetch, 0), leftMs);
  }

  /** As SET with PX, and perhaps NX. */
  set(key, value, lastsMs, isOnlyIfAbsent) {
    if (isOnlyIfAbsent && this.get(key) !== null) return null;
    this.#keys.set(key, { value, expiresAt: Date.now() + lastsMs });
    return "OK";
  }

  get(key) {
    const entry = this.#keys.get(key);
    return entry?.expiresAt > Date.now() ? entry.value : null;
  }

  delete(key) {
    this.#keys.delete(key);
  }

  /** As FLUSHALL. */
  flush() {
    for (const message of [...this.messages.values()]) this.lose(message);
    this.#keys.clear();
    this.#markers.clear();
  }

  /** Loses one message, and nothing else of it. */
  lose(message) {
    this.#move(message, "lost");
    this.messages.delete(message.id);
    this.#suspected.delete(message);
    const place = this.#line.indexOf(message);
    if (place >= 0) this.#line.splice(place, 1);
  }

  get unfinished() {
    return [...this.#active, ...this.#line, ...this.#delayed];
  }

  get #nextDueAt() {
    return this.#delayed.size > 0 ? Math.min(...[...this.#delayed].map(({ dueAt }) => dueAt)) : 0;
  }

  #move(message, state, { isFirst } = {}) {
    message.state = state;
    this.#active.delete(message);
    this.#delayed.delete(message);
    if (state === "active") this.#active.add(message);
    else if (state === "waiting") {
      this.#line[isFirst ? "unshift" : "push"](message);
      this.#mark("waiting", 0);
    } else if (state === "delayed") {
      this.#delayed.add(message);
      this.#mark("delayed", this.#nextDueAt);
    } else if (this.#deduplicated.get(message.key) === message.id) this.#deduplicated.delete(message.key);
  }

  #mark(name, time) {
    this.#markers.set(name, time);
    this.#serveBlocked();
  }

  #serveBlocked() {
    for (const fetch of this.#blocked) {
      const name = this.#markers.has("waiting") ? "waiting" : "delayed";
      if (this.#markers.has(name)) this.#answer(fetch, this.#markers.get(name));
      else if (this.#line.length + this.#delayed.size > 0) this.startLimit(fetch);
      this.#markers.delete(name);
    }
  }

  #answer(fetch, time) {
    clearTimeout(fetch.timer);
    this.#blocked.delete(fetch);
    fetch.answer(time);
  }
}
