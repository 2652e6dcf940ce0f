import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient, NonRetryableError } from "@inoue-ai/core";
import { InoueModule } from "@inoue-ai/nest-module";
import {
  getInoueFleetToken,
  InjectInoueFleet,
  InoueFleetHealthIndicator,
  InoueFleetModule,
} from "@inoue-ai/nest-module/fleet";
import { Global, Inject, Injectable, Scope } from "@nestjs/common";
import { NestFactory, REQUEST } from "@nestjs/core";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { moduleOf, processorOf } from "../nest/setup.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { memoryLogger, requestsTo } from "../support/setup.ts";
import { blockingHandler } from "../worker/setup.ts";
import { until } from "./redis.ts";
import { allSucceed, pictures, stageOn, videos } from "./stage.ts";

async function start(module) {
  const app = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  return app;
}

async function nestStage() {
  const stage = await stageOn("bullmq");
  const { url: baseUrl, adminToken, bootstrapSecret } = stage.backend;
  const options = { adminToken, bootstrapSecret, connection: stage.redis.connection };
  const modules = (more) => [
    InoueModule.forRoot({ baseUrl }),
    InoueFleetModule.forRoot({ ...options, ...more }),
  ];
  const boot = (providers, imports = modules()) => start(moduleOf({ imports, providers }));
  return { ...stage, baseUrl, options, modules, boot };
}

const fleetOf = (app, queue = "jobs") => app.get(getInoueFleetToken(queue));
const providerOf = (hooks) => ({ provide: Symbol("provider"), useValue: hooks });

test("the sample of docs/nest.md runs a job, recovers an orphan, and closes", async () => {
  const { backend, baseUrl, options } = await nestStage();
  const orphan = backend.seed.job({
    job_type: pictures,
    status: "running",
    last_heartbeat_at: "2020-01-01T00:00:00Z",
  });
  const names = `${constants({ baseUrl, ...options })} const render = async () => "picture.png";`;
  const sample = await import(saveModule(names + recipe("docs/nest.md", "InoueFleetModule.forRoot")));
  // tsc would write this from the constructor's types, and esbuild does not.
  Reflect.defineMetadata("design:paramtypes", [sample.Renderer], sample.Pictures);
  const app = await start(sample.AppModule);
  const [{ fleet }, job] = [app.get(sample.Dispatcher), backend.seed.job()];
  await fleet.enqueue(job.id);
  await allSucceed([job, orphan]);
  await app.close();
  expect([...backend.state.assets.values()].map(({ storage_key }) => storage_key)).toEqual(
    Array(2).fill("picture.png"),
  );
  expect([fleet.status.reason, [...backend.state.workers.values()][0].status]).toEqual([
    "stopped",
    "disabled",
  ]);
});

test("several processors keep to their queues, options and clients, under one health check", async () => {
  const { backend, redis, baseUrl, options, boot } = await nestStage();
  const clientFor = (name) =>
    InoueModule.forRoot({ name, baseUrl, headers: { "x-client": name ?? "default" } });
  const [seen, onEnd] = [[], vi.fn()];
  const note = (queue) => ({ process: ({ id }) => void seen.push([queue, id]) });
  const Videos = processorOf(
    {
      queue: "videos",
      jobTypes: [videos],
      client: "studio",
      name: undefined,
      bullmq: { lockDuration: 9000 },
    },
    note("videos"),
  );
  const settings = moduleOf({ providers: [{ provide: "prefix", useValue: "shop" }], exports: ["prefix"] });
  const fleets = InoueFleetModule.forRootAsync({
    imports: [settings],
    inject: ["prefix"],
    useFactory: async (prefix) => ({ ...options, name: "shared", bullmq: { prefix }, onEnd }),
  });
  const feature = moduleOf({ providers: [{ provide: "videos", useFactory: () => new Videos() }] });
  const Pictures = processorOf({ name: "own" }, note("jobs"));
  const app = await boot(
    [Pictures, { provide: "alias", useExisting: Pictures }],
    [fleets, feature, clientFor(undefined), clientFor("studio")],
  );

  const jobs = [backend.seed.job(), backend.seed.job({ job_type: videos })];
  for (const [index, queue] of ["jobs", "videos"].entries()) {
    await fleetOf(app, queue).enqueue(jobs[index].id);
    await until(() => expect(onEnd).toHaveBeenCalledTimes(index + 1));
  }
  expect(seen).toEqual([
    ["jobs", jobs[0].id],
    ["videos", jobs[1].id],
  ]);
  expect(requestsTo(backend, "internal.complete").map(({ headers }) => headers["x-client"])).toEqual([
    "default",
    "studio",
  ]);
  expect([...backend.state.workers.values()].map(({ name }) => name).sort()).toEqual(["own", "shared"]);
  expect(await redis.command("EXISTS", "shop:jobs:id", "shop:videos:id")).toBe(2);

  const health = app.get(InoueFleetHealthIndicator);
  const queues = (ready) => ({ jobs: { ready }, videos: { ready } });
  await until(async () =>
    expect(await health.isHealthy()).toMatchObject({ fleet: { status: "up", queues: queues(true) } }),
  );
  await redis.kill();
  await until(async () =>
    expect(await health.isHealthy()).toMatchObject({ fleet: { status: "down", queues: queues(false) } }),
  );
});

test("onEnd hears of each ending, and an injected client continues the job's trace", async () => {
  const { backend, boot } = await nestStage();
  const endings = [];
  const methods = {
    async process({ input_json }) {
      await this.client.system.ping();
      if (input_json.isRefused) throw new NonRetryableError("refused");
    },
    async onEnd({ outcome, job, error }) {
      await this.client.system.ping();
      endings.push([outcome, job.id, error?.message]);
    },
  };
  const app = await boot([processorOf({ concurrency: 1 }, methods, { client: Inject(InoueClient) })]);
  const jobs = [false, true].map((isRefused) => backend.seed.job({ input_json: { isRefused } }));
  for (const { id } of jobs) await fleetOf(app).enqueue(id, { traceId: `trace-${id}` });
  await until(() => expect(endings).toHaveLength(2));
  expect(endings).toEqual([
    ["succeeded", jobs[0].id, undefined],
    ["failed", jobs[1].id, "refused"],
  ]);
  expect(
    requestsTo(backend, "system.ping")
      .map(({ traceId }) => traceId)
      .sort(),
  ).toEqual([...jobs, ...jobs].map(({ id }) => `trace-${id}`).sort());
});

test("a processor with a request-scoped provider has an instance for each job, which hears of its end", async () => {
  const { queueJobs, boot } = await nestStage();
  class Scratch {}
  Inject(REQUEST)(Scratch.prototype, "job");
  Injectable({ scope: Scope.REQUEST })(Scratch);
  const seen = [];
  const methods = {
    process({ id }) {
      this.id = id;
    },
    onEnd({ jobId }) {
      seen.push([jobId, this.id, this.scratch.job.id]);
    },
  };
  const jobs = await queueJobs(3);
  await boot([processorOf({}, methods, { scratch: Inject(Scratch) }), Scratch]);
  await until(() => expect(seen).toHaveLength(3));
  expect(seen.sort()).toEqual(jobs.map(({ id }) => [id, id, id]).sort());
});

test.each([true, "reports"])("lister: %s finds a job whose message is lost", async (lister) => {
  const { backend, baseUrl, options, boot } = await nestStage();
  const job = backend.seed.job({ job_type: pictures, updated_at: "2020-01-01T00:00:00Z" });
  const login = { email: "lister@example.com", password: "a long password" };
  backend.seed.user(login);
  const clients = lister === true ? [{ login }] : [{}, { name: lister, login }];
  const imports = clients.map((client) => InoueModule.forRoot({ baseUrl, ...client }));
  await boot([processorOf({ lister })], [...imports, InoueFleetModule.forRoot(options)]);
  await allSucceed([job]);
});

test.each([
  ["the root module", (hooks) => ({ providers: [providerOf(hooks)] })],
  ["a module that is imported", (hooks) => ({ imports: [moduleOf({ providers: [providerOf(hooks)] })] })],
  [
    "a global module",
    (hooks) => {
      const module = moduleOf({ providers: [providerOf(hooks)] });
      Global()(module);
      return { imports: [module] };
    },
  ],
])("no job runs during the slow hooks of %s, and none starts once the close has begun", async (_, place) => {
  const { queueJobs, modules, boot } = await nestStage();
  const events = [];
  const slowly = (name) => () => {
    events.push(name);
    return sleep(500).then(() => events.push(name));
  };
  const { providers = [], imports = [] } = place({
    onApplicationBootstrap: slowly("bootstrap"),
    onModuleDestroy: slowly("destroy"),
  });
  const gate = {};
  gate.promise = new Promise((resolve) => Object.assign(gate, { resolve }));
  const Pictures = processorOf(
    {},
    {
      async process() {
        events.push("start");
        await gate.promise;
      },
      onEnd: () => sleep(100).then(() => events.push("end")),
    },
  );
  await queueJobs(20);
  const app = await boot([Pictures, ...providers], [...imports, ...modules()]);
  await until(() => expect(events).toHaveLength(6));
  const closing = app.close();
  await until(() => expect(fleetOf(app).status.reason).toBe("stopping"));
  gate.resolve();
  await closing;
  const times = (count, name) => Array(count).fill(name);
  expect(events).toEqual([
    ...times(2, "bootstrap"),
    ...times(4, "start"),
    ...times(4, "end"),
    ...times(2, "destroy"),
  ]);
});

test("graceMs cuts a job short, and onEnd hears of that before the app has closed", async () => {
  const { queueJobs, modules, boot } = await nestStage();
  const [{ handler, started }, endings] = [blockingHandler(), []];
  const onEnd = ({ outcome }) => sleep(50).then(() => endings.push(outcome));
  await queueJobs(1);
  const app = await boot([processorOf({}, { process: handler, onEnd })], modules({ graceMs: 50 }));
  const { signal } = await started;
  await app.close();
  expect([signal.aborted, endings]).toEqual([true, ["lost"]]);
});

test.each(["options", "a connection of the app's own"])(
  "with %s, enqueue works from the first hook to the last, and leaves no connection open",
  async (kind) => {
    const { backend, redis, modules, boot } = await nestStage();
    const connection =
      kind === "options" ? redis.connection : new Redis({ ...redis.connection, maxRetriesPerRequest: null });
    onTestFinished(() => connection.disconnect?.());
    await connection.ping?.();
    const clientCount = async () => (await redis.command("CLIENT", "LIST")).trim().split("\n").length;
    const before = await clientCount();
    const [early, late] = [backend.seed.job(), backend.seed.job()];
    class Shop {
      onModuleInit = () => this.fleet.enqueue(early.id);
      onApplicationShutdown = vi.fn().mockImplementationOnce(() => this.fleet.enqueue(late.id));
    }
    InjectInoueFleet("jobs")(Shop.prototype, "fleet");
    const app = await boot([processorOf(), Shop], modules({ connection }));
    await allSucceed([early]);
    await app.close();
    expect((await redis.queue.getWaiting()).map(({ data }) => data.job_id)).toEqual([late.id]);
    await until(async () => expect(await clientCount()).toBe(before));
  },
);

test("an enqueue after the stop rejects if Redis is away", async () => {
  const { backend, redis, boot } = await nestStage();
  const app = await boot([processorOf()]);
  await app.close();
  await redis.kill();
  await expect(fleetOf(app).enqueue(backend.seed.job().id)).rejects.toMatchObject({ code: "timeout" });
});

test("the fleet logs to the module's logger", async () => {
  const { queueJobs, baseUrl, options, boot } = await nestStage();
  const logger = memoryLogger();
  const [job] = await queueJobs(1);
  await boot([processorOf()], [InoueModule.forRoot({ baseUrl, logger }), InoueFleetModule.forRoot(options)]);
  await until(() =>
    expect(logger.lines).toContainEqual(expect.objectContaining({ event: "job.succeeded", jobId: job.id })),
  );
});
