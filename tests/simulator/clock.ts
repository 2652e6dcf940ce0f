const epoch = Date.UTC(2027, 0, 4);

/** What a timer belongs to: a process that can die, freeze and have a wrong clock. */
export function newHost(skewMs = 0) {
  return { skewMs, isDead: false, frozenUntil: 0 };
}

/**
 * Virtual time for several processes in one. It takes over the timers, the clocks and the random numbers.
 * A timer fires only when all promises have run, so whatever they start belongs to that timer's host.
 */
export class Clock {
  now = 0;
  /** The host of everything that cannot fail. */
  world = newHost();
  host = this.world;

  #heap = [];
  #order = 0;

  after(delayMs, work, host = this.host) {
    const timer = { at: this.now + delayMs, order: this.#order++, work, host };
    this.#push(timer);
    return timer;
  }

  /** Runs timers until `isOver`, or until there are none. */
  async run(random, isOver) {
    const restore = this.#install(random);
    try {
      while (this.#heap.length > 0 && !isOver()) {
        const timer = this.#pop();
        if (!timer.work || timer.host.isDead) continue;
        if (timer.host.frozenUntil > timer.at) {
          timer.at = timer.host.frozenUntil;
          this.#push(timer);
          continue;
        }
        this.now = timer.at;
        this.host = timer.host;
        timer.work();
        // From within a promise, the next tick comes after every other promise.
        await undefined;
        await new Promise(process.nextTick);
      }
    } finally {
      restore();
    }
  }

  #install(random) {
    const wallTime = () => epoch + this.now + this.host.skewMs;
    const delayOf = (delayMs) => Math.max(1, Math.ceil(delayMs) || 1);
    const clear = (timer) => {
      if (timer) timer.work = undefined;
    };
    const repeat = (work, delayMs) => {
      const timer = this.after(delayOf(delayMs), () => {
        timer.at = this.now + delayOf(delayMs);
        this.#push(timer);
        work();
      });
      return timer;
    };
    class VirtualDate extends Date {
      static now = wallTime;
      constructor(time = wallTime()) {
        super(time);
      }
    }
    const swaps = [
      [globalThis, "setTimeout", (work, delayMs) => this.after(delayOf(delayMs), work)],
      [globalThis, "setInterval", repeat],
      [globalThis, "clearTimeout", clear],
      [globalThis, "clearInterval", clear],
      [globalThis, "Date", VirtualDate],
      [performance, "now", () => this.now],
      [Math, "random", random.next],
      [crypto, "randomUUID", random.uuid],
      // Without it, core uses no `AsyncLocalStorage`, which slows every promise on Node 20.
      [process, "getBuiltinModule", undefined],
      // An outage is mostly errors, and their stacks would be most of its cost.
      [Error, "stackTraceLimit", 0],
    ];
    const originals = swaps.map(([owner, name]) => owner[name]);
    for (const [owner, name, virtual] of swaps) owner[name] = virtual;
    return () => {
      for (const [index, [owner, name]] of swaps.entries()) owner[name] = originals[index];
    };
  }

  #push(timer) {
    const heap = this.#heap;
    let at = heap.length;
    for (let parent = (at - 1) >> 1; at > 0 && isBefore(timer, heap[parent]); parent = (at - 1) >> 1) {
      heap[at] = heap[parent];
      at = parent;
    }
    heap[at] = timer;
  }

  #pop() {
    const heap = this.#heap;
    const [first] = heap;
    const last = heap.pop();
    if (heap.length === 0) return first;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return first;
  }
}

const isBefore = (left, right) => left.at < right.at || (left.at === right.at && left.order < right.order);
