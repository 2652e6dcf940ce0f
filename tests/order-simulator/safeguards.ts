const ordering = (file, text, replacement) => [`core/src/ordering/${file}.ts`, text, replacement];
const batch = (file, text, replacement) => [`core/src/batch/${file}.ts`, text, replacement];

/** The promise, its safeguard, a seed at which that was missed, and the changes that take it out of the source. */
export const safeguards = [
  [1, "the intent's swap", 12, [ordering("key-store", "return this.#text === text;", "return true;")]],
  [
    1,
    "the settling time",
    26,
    [ordering("search", "const isFinal = this.#watchedMs >= settleMs;", "const isFinal = true;")],
  ],
  [1, "waiting for another process's request", 1556, [ordering("placement", "leftMs > 0;", "false;")]],
  [
    1,
    "settling only while the Backend answers",
    632,
    [
      ordering(
        "search",
        "if (isOwn) this.#restart();",
        "if (isOwn) this.#watchedMs = Date.now() - this.#request.at - this.#request.timeout_ms;",
      ),
    ],
  ],
  [
    1,
    "settling anew after another key's adoption",
    258,
    [ordering("search", "claim?.adopted_from !== undefined &&", "false &&")],
  ],
  [1, "allowing for a wrong clock", 60, [ordering("placement", "skew_ms: skew,", "skew_ms: [0, 0],")]],
  [
    2,
    "claims",
    1,
    [
      ordering("key-store", "return parse(owner ===", "return claim || parse(owner ==="),
      ordering("search", "(await keyStore.claimOf(made.id))", "undefined"),
    ],
  ],
  [
    3,
    "taking over a dead process's order",
    1,
    [ordering("placement", "await this.#search(request, false);", "await deadline.sleep(60_000);")],
  ],
  [3, "freeing a cancelled key", 93, [ordering("cancel", 'endingOf(job) === "canceled"', "false")]],
  [
    3,
    "reading a wrapped input",
    145,
    [ordering("compare-job", "flatten({ input: job.input_json,", "({ ...job.input_json,")],
  ],
  [4, "counting the orders that are out", 11, [batch("control", "(budget?.allows(intent) ?? true)", "true")]],
  [4, "reading the wallet", 987, [batch("wallet", "if (!(drop > price))", "if (true)")]],
  [4, "noticing a stall", 385, [batch("batch", "await this.#stall.ready();", "")]],
  [5, "the list of charges", 343, [ordering("job-listing", "await this.#usage(asked)", "[]")]],
  [
    5,
    "trying the query on a known job",
    53,
    [ordering("job-listing", "found.some(({ id }) => id === known?.id)", "true")],
  ],
  [
    5,
    "trusting only fields that have behaved",
    41,
    [ordering("compare-job", 'echoed[name] ?? name === "user"', "true")],
  ],
  [5, "distrusting a time with no zone", 199, [ordering("order", "time > 0 && /", "time > 0 || /")]],
];
