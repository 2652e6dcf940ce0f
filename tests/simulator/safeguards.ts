// Each row takes one safeguard out of the source: the promise that must then break, the safeguard's name, and the
// change as `[file, text, replacement]`. A row may end in a seed at which the promise broke, where the search begins.
const [intake, breaker, runs] = ["intake", "breaker", "runs"].map((name) => `queues/src/fleet/${name}.ts`);

export const safeguards = [
  [1, "listQueued", ["core/src/recovery/lost-messages.ts", "waitedMs >= livenessMs", "false"], 28],
  [1, "timeoutMs", ["core/src/run/run.ts", "settings.timeoutMs ?", "false ?"], 6],
  [2, "the watch after an outage", ["core/src/recovery/outage-gaps.ts", "this.#gaps.unshift", "void "], 150],
  [2, "the watch at a start", ["core/src/recovery/outage-gaps.ts", "this.#gaps.push", "void "], 155],
  [2, "the limit's stopped clock", ["core/src/run/step-keeper.ts", "this.#limit.except(wait)", "wait"], 601],
  [
    1,
    "waiting for a read-only Backend",
    ["core/src/run/write-retry.ts", "await this.#alive.isBackendWell()", "true"],
    28,
  ],
  [2, "reclaiming", ["queues/src/consumer.ts", "reclaim: true", "reclaim: false"], 116],
  [
    1,
    "waiting out one route's 503",
    ["core/src/run/write-retry.ts", "!hasStatus(error, 429, 503)", "true"],
    3,
  ],
  [3, "handing back", [runs, "handBack: true", "handBack: false"]],
  [
    3,
    "the pause",
    [intake, 'readiness.has("backend_away") || performance.now() < this.#restsUntil', "false"],
    40,
  ],
  [
    4,
    "taking a start back at a step",
    ["core/src/run/progress-record.ts", "json);\n    this.#uncountStart();", "json);"],
    3,
  ],
  [4, "taking a start back at a stop", ["core/src/run/keep-alive.ts", "isGivenUp &&", "false &&"], 79],
  [
    4,
    "releasing only while heard",
    ["queues/src/fleet/recovery-options.ts", "onlyWhileHeard: true", "onlyWhileHeard: false"],
    5386,
  ],
  [5, "reading the saved steps", ["core/src/run/progress-record.ts", "this.adoptSteps(stored);", ""], 3],
  [6, "the breaker", [breaker, "mostFailures = 3", "mostFailures = Infinity"], 15],
  [6, "growing intervals", [breaker, "fastGrowth = 4", "fastGrowth = 1"], 15],
  [6, "trial jobs", [intake, "breaker.isTrialDue", "false"], 5],
  [6, "short intervals among bad jobs", [breaker, "= isAnotherReady;", "= () => true;"], 21],
  [3, "passing a message on", ["queues/src/pass-on.ts", "isHandedBack && isBrief", "false"], 119],
  [3, "the slots' rest", ["queues/src/pass-on.ts", "setTimeout(resolve, leftMs)", "resolve()"], 169],
  [6, "NonRetryableError", [runs, "error instanceof NonRetryableError", "false"], 9],
  [6, "trials from the far end", [breaker, "this.#trials % 2 === 0", "false"], 59],
  [6, "trials from the front", [breaker, "this.#trials % 2 === 0", "true"], 259],
  [6, "patience under a mixed load", [breaker, "this.#successes <= mixedLoadSuccesses", "false"], 139],
  [6, "growing intervals in a broken fleet", [breaker, "slowGrowthMs = 500", "slowGrowthMs = 400"], 199],
  [8, "the move to the front", ["queues/src/fleet/queue-order.ts", "await moveToFront(message);", ""], 79],
  [7, "jobTypes", ["core/src/recovery/orphans.ts", "!jobTypes.includes(", "false && ("]],
];
