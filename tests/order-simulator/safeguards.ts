const ordering = (file, text, replacement) => [`core/src/ordering/${file}.ts`, text, replacement];
const batch = (file, text, replacement) => [`core/src/batch/${file}.ts`, text, replacement];

/** The promise, its safeguard, a seed at which that was missed, and the changes that take it out of the source. */
export const safeguards = [
  [1, "the intent's swap", 10, [ordering("stores/key-view", "return this.#text === text;", "return true;")]],
  [
    1,
    "the settling time",
    42,
    [
      ordering(
        "search/search",
        "this.#settling.begin(times.isOver && !this.#mayBeHeld);",
        "this.#settling.begin(true);",
      ),
    ],
  ],
  [
    1,
    "waiting for another process's request",
    338,
    [ordering("protocol/placement", "leftMs > 0;", "false;")],
  ],
  [
    1,
    "settling only while the Backend answers",
    444,
    [
      ordering(
        "search/search",
        "times.isOver && !this.#mayBeHeld",
        "Date.now() - this.#request.at - this.#request.timeout_ms > settleMs",
      ),
    ],
  ],
  [
    1,
    "settling anew after another key's adoption",
    1266,
    [ordering("search/search", "if (adopted_from === undefined ||", "if (true ||")],
  ],
  [
    1,
    "allowing for a wrong clock",
    68,
    [ordering("protocol/placement", "skew_ms: skew,", "skew_ms: [0, 0],")],
  ],
  [
    2,
    "claims",
    1,
    [
      ordering("stores/key-view", "return parse(owner ===", "return claim || parse(owner ==="),
      ordering("search/crowd", "await view.claimOf(id)", "undefined"),
    ],
  ],
  [
    2,
    "comparing the fields that an order left blank",
    104,
    [ordering("search/compare-job", "ours === undefined && theirs === undefined", "ours === undefined")],
  ],
  [
    3,
    "taking over a dead process's order",
    1,
    [ordering("protocol/placement", "await this.#search(request, false);", "await deadline.sleep(60_000);")],
  ],
  [3, "freeing a cancelled key", 16, [ordering("protocol/cancel", 'endingOf(job) === "canceled"', "false")]],
  [
    3,
    "reading a wrapped input",
    289,
    [ordering("search/job-fields", "if (isRecord(value))", 'if (field === "input" && isRecord(value))')],
  ],
  [3, "one reading for a crowd", 50, [ordering("search/search", "account.user || traceId", "traceId")]],
  [4, "counting the orders that are out", 29, [batch("control", "(budget?.allows(intent) ?? true)", "true")]],
  [4, "reading the wallet", 973, [batch("wallet", "if (!(drop > price))", "if (true)")]],
  [4, "noticing a stall", 99, [batch("batch", "await this.#stall.ready();", "")]],
  [5, "the list of charges", 295, [ordering("search/job-listing", "of unlisted.map(", "of [].map(")]],
  [
    5,
    "trying the query on a known job",
    31,
    [ordering("search/job-listing", "found.some((job) => job.id === id)", "true")],
  ],
  [
    5,
    "trusting only fields that have behaved",
    167,
    [ordering("search/compare-job", "(echoed[name] ??", "(true ??")],
  ],
  [
    5,
    "doubting a prompt that was cut or added to",
    477,
    [ordering("search/compare-job", "ours.includes(theirs) || theirs.includes(ours)", "false")],
  ],
  [5, "distrusting a time with no zone", 57, [ordering("protocol/order", "time > 0 && /", "time > 0 || /")]],
];
