import { expect, test } from "vitest";
import { closedPort, failure, serve } from "../support/setup.ts";
import { account, everything, refusal, success, takesHiddenFields } from "./setup.ts";

const spending = { spend: true, yes: true };
const writesOf = ({ backend }) => backend.requests.filter(({ method }) => method !== "GET");
const statusesOf = (world) => world.jobs().map(({ status }) => status);
const balanceOf = ({ backend, user }) => backend.balances.get(user.id) ?? 100;

test("by default it sends no write, though it has a worker's secrets", async () => {
  const world = await account({ readsAll: true });
  await world.oldJob();
  await world.run();
  expect(world.backend.requests.length).toBeGreaterThan(70);
  expect(writesOf(world)).toEqual([]);
  expect(world.backend.requests.filter(({ path }) => path.startsWith("/internal"))).toEqual([]);
});

test("--spend shows its price first, buys the cheapest jobs, and leaves only what was there before", async () => {
  const world = await account();
  await world.oldJob();
  const assets = [...world.backend.state.assets.keys()];
  const cheap = ["nanobanana_t2i", "seedream_v4_edit"];
  world.edit("credits.rateCards", (cards) =>
    cards.map((card) => ({ ...card, cost_credits: cheap.includes(card.job_type) ? "5" : "9" })),
  );
  takesHiddenFields(world);
  let shown;
  world.on(/^vision\./, (request, next) => {
    shown ??= world.notes.join("\n");
    return next(request);
  });
  await world.run(spending);

  expect(shown).toContain("This costs 5 credits by the rate cards, or up to 15");
  expect(world.jobs().slice(1)).toMatchObject([
    { job_type: cheap[0], status: "succeeded" },
    { job_type: cheap[1], status: "canceled" },
    { job_type: cheap[1], status: "canceled" },
  ]);
  expect(balanceOf(world)).toBe(90);
  expect([...world.backend.state.assets.keys()]).toEqual(assets);
});

test.each([
  ["there is no terminal to ask in", { spend: true }, /Add --yes/, () => {}],
  ["--worker lacks --spend", { worker: true }, /needs --spend/, () => {}],
  ["no card has a price", spending, /no price/, (world) => void world.edit("credits.rateCards", () => [])],
  [
    "the wallet is too low",
    spending,
    /too few credits/,
    ({ backend, user }) => void backend.balances.set(user.id, 4),
  ],
  ["a worker's secret is missing", everything, /needs INOUE_ADMIN_TOKEN/, () => ({ adminToken: undefined })],
  ["the admin token is wrong", everything, /refused INOUE_ADMIN_TOKEN/, () => ({ adminToken: "wrong" })],
  [
    "the bootstrap secret is wrong",
    everything,
    /refused INOUE_BOOTSTRAP_SECRET/,
    () => ({ bootstrapSecret: "wrong" }),
  ],
])("it refuses to start, and buys nothing, if %s", async (_, flags, message, arrange) => {
  const world = await account();
  expect((await failure(world.run(flags, arrange(world)))).message).toMatch(message);
  expect(world.hasStarted).toBe(false);
  expect(writesOf(world).filter(({ path }) => !path.startsWith("/internal/workers"))).toEqual([]);
});

test("after a job that costs more than was agreed, it buys no other", async () => {
  const world = await account();
  world.editJobs((job) => Object.assign(job, { cost_credits: "50" }));
  const { of } = await world.run(everything);
  expect(world.jobs()).toHaveLength(1);
  for (const id of ["refund", "completion"]) expect(of(id).detail).toMatch(/cost more than was agreed/);
});

test.each([
  ["the first order is out", "vision.flux", ["canceled"]],
  ["the picture is uploaded", "assets.uploadUrl", ["succeeded"]],
  ["the worker has its job", "internal.heartbeat", ["succeeded", "canceled", "canceled", "canceled"]],
])("it cleans up after Ctrl-C while %s", async (_, method, statuses) => {
  const world = await account();
  takesHiddenFields(world);
  world.on(method, (request, next) => {
    world.endFirstJob = () => {};
    world.stopping.abort();
    return next(request);
  });
  const { isWhole, of } = await world.run(everything);
  expect(isWhole).toBe(false);
  expect(of("completion")).toMatchObject({ result: "unchecked", detail: expect.stringMatching(/stopped/) });
  expect(statusesOf(world)).toEqual(statuses);
  expect([...world.backend.state.assets.keys()]).toEqual([]);
  expect([...world.backend.state.workers.values()]).toMatchObject([{ status: "disabled" }]);
});

test("an order whose answer is lost is not sent again, and its job alone is found and cancelled", async () => {
  const world = await account();
  await world.own.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a plain grey square, inoue doctor" });
  world.backend.inject({ operation: "vision.flux", drop: true, stage: "after" });
  world.endFirstJob = () => {};
  const { of, isWhole } = await world.run(spending);
  expect(statusesOf(world)).toEqual(["queued", "canceled"]);
  expect(isWhole).toBe(false);
  expect(of("echo")).toMatchObject({
    result: "unchecked",
    detail: expect.stringMatching(/no usable answer/),
  });
});

test("it cancels a job that it cannot read, and names one that it cannot cancel", async () => {
  const world = await account();
  takesHiddenFields(world);
  world.on("jobs.get", () => refusal(500));
  world.on("jobs.cancel", (request, next) =>
    request.body.includes(world.jobs()[1].id) ? refusal(500) : next(request),
  );
  const { isWhole } = await world.run(spending);
  expect(statusesOf(world)).toEqual(["canceled", "queued", "canceled"]);
  expect(world.notes.join("\n")).toContain(`The job ${world.jobs()[1].id} could not be cancelled`);
  expect(isWhole).toBe(false);
});

test("--worker touches only its own worker and its own job, and never calls the release", async () => {
  const world = await account();
  const { seed, state, requests } = world.backend;
  const silent = seed.worker({ updated_at: "2020-01-01T00:00:00Z" });
  const others = [silent, seed.job(), seed.job({ status: "running", claimed_by_worker_id: silent.id })];
  const before = structuredClone(others);
  await world.run(everything);

  expect(others).toEqual(before);
  const [, worker, ...more] = state.workers.values();
  expect([worker, ...more]).toMatchObject([{ name: "inoue-doctor", status: "disabled" }]);
  const job = world.jobs().at(-1);
  expect(job).toMatchObject({ status: "succeeded", claimed_by_worker_id: worker.id });
  const paths = requests.map(({ path }) => path).filter((path) => path.startsWith("/internal"));
  expect(new Set(paths)).toEqual(
    new Set([
      ...["register", "token", "me/status"].map((route) => `/internal/workers/${route}`),
      ...["", "/claim", "/heartbeat", "/progress", "/complete", "/reclaim", "/fail"].map(
        (route) => `/internal/jobs/${job.id}${route}`,
      ),
    ]),
  );
  expect([...state.assets.keys()]).toEqual([]);
});

test.each([
  ["values and keys", false],
  ["errors", true],
])(
  "the report has no token, address, prompt or link that the Backend echoes in %s",
  async (_, isInErrors) => {
    const world = await account({ adminToken: "admin_sesame", bootstrapSecret: "boots_sesame" });
    const prompts = ["marmalade", "a walrus in a waistcoat"];
    for (const prompt of prompts) await world.oldJob(prompt);
    const { access_token, refresh_token } = world.tokens;
    const secrets = [
      ...[access_token, access_token.split(".")[2], refresh_token, "admin_sesame", "boots_sesame"],
      ...[world.user.email, "aiko_tanaka", "stranger@example.org", "https://files.example.com/a?signature=b"],
      ...[...prompts, "a_walrus_in_a_waistcoat"],
    ];
    const echo = Object.fromEntries(secrets.map((secret) => [secret, secret]));
    const said = secrets.join(" ");
    if (isInErrors) {
      let turn = 0;
      const error = () => ({ code: secrets[turn++ % secrets.length], message: said, details: echo });
      world.on(
        /^(jobs\.(get|cancel)|credits\.usage|assets|apps|auth\.refresh|internal\.(heartbeat|complete))/,
        () => refusal(404, error()),
      );
      world.on("legal.terms", () => ({ status: 200, headers: {}, body: said }));
      world.on("legal.privacy", () => Promise.reject(new Error(said)));
    } else {
      world.edit(/^(jobs|vision|internal|auth|credits\.wallet)/, (data) =>
        data?.length ? data : { ...data, ...echo },
      );
      world.on("apps.list", () => success(echo));
      world.edit("system.enums", (enums) => ({
        ...enums,
        job_statuses: secrets,
        job_type_titles: Object.fromEntries(secrets.map((secret) => [secret, 1])),
      }));
      world.edit("credits.rateCards", (cards) => [
        ...cards,
        ...secrets.map((rate_unit) => ({ ...cards[0], job_type: "wan_2_6_t2v", rate_unit })),
      ]);
    }
    world.on("jobs.list", (request, next) => next(request));
    const { checks } = await world.run(everything);

    const report = JSON.stringify(checks);
    expect(report).toContain("(hidden)");
    for (const secret of [...secrets, "grey square", "127.0.0.1", "://", "@"])
      expect(report).not.toContain(secret);
  },
);

test.each([
  ["nothing listens", /^Nothing answers at this address/, async () => ({ baseUrl: await closedPort() })],
  [
    "a web site answers",
    /^What answers at this address is not the Backend/,
    async () => ({ baseUrl: (await serve((_, response) => response.end("<html>"))).url }),
  ],
  [
    "the path is wrong",
    /^What answers at this address is not/,
    ({ backend }) => ({ baseUrl: `${backend.url}/v1` }),
  ],
  [
    "the login is refused",
    /^The Backend refused the login/,
    () => ({ tokens: { access_token: "a", refresh_token: "b" } }),
  ],
  [
    "the Backend is down",
    /^The Backend answers with a 503/,
    ({ on }) => void on("auth.me", () => refusal(503)),
  ],
])("it says one plain sentence if %s", async (_, sentence, arrange) => {
  const world = await account();
  const { message } = await failure(world.run({}, await arrange(world)));
  expect(message).toMatch(sentence);
  expect(message).not.toMatch(/\. |127\.0/);
  expect(world.hasStarted).toBe(false);
});
