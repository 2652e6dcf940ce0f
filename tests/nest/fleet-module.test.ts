// What the fleet's module does without Redis. tests/fleet/nest-module.test.ts has the rest.
import { createRequire } from "node:module";
import { InoueClient, runStep, UsageError } from "@inoue-ai/core";
import { InoueModule } from "@inoue-ai/nest-module";
import {
  getInoueFleetToken,
  InjectInoueFleet,
  InoueFleetHealthIndicator,
  InoueFleetModule,
  InoueProcessor,
} from "@inoue-ai/nest-module/fleet";
import { Inject } from "@nestjs/common";
import { NestFactory, REQUEST } from "@nestjs/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { runScript } from "../support/processes.ts";
import { closedPort, localBackend } from "../support/setup.ts";
import { boot, moduleOf, processorOf } from "./setup.ts";

/** The two modules, on a Redis that is away. */
async function stage() {
  const backend = await localBackend();
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  const connection = { url: (await closedPort()).replace("http", "redis") };
  const options = { adminToken, bootstrapSecret, connection };
  const imports = (more) => [
    InoueModule.forRoot({ baseUrl }),
    InoueFleetModule.forRoot({ ...options, ...more }),
  ];
  return { backend, options, imports };
}

const start = (metadata) =>
  NestFactory.createApplicationContext(moduleOf(metadata), { logger: false, abortOnError: false });

function userOf(queue) {
  class Shop {}
  InjectInoueFleet(queue)(Shop.prototype, "fleet");
  return Shop;
}

test("a processor is unit-tested with stubs, and with no Redis, Backend or module", async () => {
  const Pictures = processorOf(
    {},
    {
      async process(job, context) {
        const storage_key = await runStep(context, "render", () => this.renderer.render(job));
        await this.fleet.enqueue("next");
        return { assets: [{ storage_key }] };
      },
    },
    { renderer: Inject("renderer"), fleet: InjectInoueFleet("jobs") },
  );
  const enqueue = vi.fn();
  const app = await boot({
    providers: [
      Pictures,
      { provide: "renderer", useValue: { render: ({ id }) => `${id}.png` } },
      { provide: getInoueFleetToken("jobs"), useValue: { enqueue } },
    ],
  });
  const result = await app.get(Pictures).process({ id: "a" }, { signal: new AbortController().signal });
  expect([result, enqueue.mock.calls]).toEqual([{ assets: [{ storage_key: "a.png" }] }, [["next"]]]);
});

test("a whole app whose fleet is overridden starts no worker, and its health is the stub's", async () => {
  const { backend, imports } = await stage();
  const [Shop, stub] = [userOf("jobs"), { enqueue() {}, status: { ready: true } }];
  const app = await boot({ imports: imports(), providers: [processorOf(), Shop] }, (builder) =>
    builder.overrideProvider(getInoueFleetToken("jobs")).useValue(stub),
  );
  expect([app.get(Shop).fleet, backend.requests]).toEqual([stub, []]);
  expect(await app.get(InoueFleetHealthIndicator).isHealthy()).toEqual({
    fleet: { status: "up", queues: { jobs: { ready: true } } },
  });
});

test.each([
  [
    "two processors on one queue",
    () => [processorOf(), processorOf()],
    /the queue "jobs" has two processors, Pictures in TestModule and Pictures in TestModule/,
  ],
  ["a processor with no process", () => [processorOf({}, {})], /Pictures needs a method process/],
  [
    "a scoped one with none",
    () => [processorOf({}, {}, { job: Inject(REQUEST) })],
    /Pictures needs a method process/,
  ],
  ["no jobTypes", () => [processorOf({ jobTypes: undefined })], /the processor Pictures: jobTypes must list/],
  ["a misspelt option", () => [processorOf({ concurency: 2 })], /Pictures: there is no option concurency/],
  ["a handler", () => [processorOf({ handler() {} })], /Pictures: there is no option handler/],
  ["a bad graceMs", () => [processorOf({ graceMs: "5s" })], /Pictures: graceMs must be a number/],
  ["a bad onEnd", () => [processorOf({ onEnd: "log" })], /Pictures: onEnd must be a function/],
  ["recovery: false", () => [processorOf({ recovery: false })], /Pictures: recovery and bullmq must be/],
  ["an unknown client", () => [processorOf({ client: "other" })], /Pictures: .* no client named "other"/],
  ["an unknown lister", () => [processorOf({ lister: "other" })], /Pictures: .* no client named "other"/],
  [
    "an injected fleet that has no processor",
    () => [processorOf(), userOf("jbos")],
    /Shop uses the fleet of the queue "jbos", which has no @InoueProcessor/,
  ],
])("%s stops the boot with a sentence, before any request", async (_, providers, message) => {
  const { backend, imports } = await stage();
  const error = await start({ imports: imports(), providers: providers() }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect([error.message, backend.requests]).toEqual([expect.stringMatching(message), []]);
});

test("a mistake in the modules stops the boot with a sentence", async () => {
  const { options, imports } = await stage();
  const withImports = (list) => start({ imports: list, providers: [processorOf()] });
  await expect(withImports(imports({ adminToken: undefined }))).rejects.toThrow("adminToken is missing");
  await expect(withImports([InoueFleetModule.forRoot(options)])).rejects.toThrow(
    "import InoueModule.forRoot",
  );
  await expect(withImports([...imports(), InoueFleetModule.forRoot(options)])).rejects.toThrow(
    "imported twice",
  );
  await expect(withImports([InoueFleetModule.forRootAsync({ useFactory() {} })])).rejects.toThrow(
    "must be an object",
  );
  expect(() => InoueFleetModule.forRootAsync({})).toThrow("needs useFactory");
  expect(() => InoueProcessor("pictures")).toThrow("@InoueProcessor takes options");
  expect(() => InjectInoueFleet()).toThrow("the name of its queue");
});

test("when one processor cannot start, the others are stopped", async () => {
  const { backend, imports } = await stage();
  const providers = [processorOf(), processorOf({ queue: "videos", adminToken: "wrong" })];
  await expect(start({ imports: imports(), providers })).rejects.toThrow("invalid admin token");
  expect([...backend.state.workers.values()]).toMatchObject([{ name: "jobs", status: "disabled" }]);
});

test("the app boots while Redis is away, and its health says so", async () => {
  const { imports } = await stage();
  const app = await start({ imports: imports(), providers: [processorOf()] });
  onTestFinished(() => app.close());
  expect(await app.get(InoueFleetHealthIndicator).isHealthy("workers")).toMatchObject({
    workers: { status: "down", queues: { jobs: { ready: false, reason: "redis_away" } } },
  });
});

test("a client with logger: false keeps its fleet silent too", async () => {
  const { backend, options } = await stage();
  const log = vi.spyOn(console, "log");
  onTestFinished(() => log.mockRestore());
  const imports = [
    InoueModule.forRoot({ baseUrl: backend.url, logger: false }),
    InoueFleetModule.forRoot(options),
  ];
  await (await start({ imports, providers: [processorOf()] })).close();
  expect([backend.state.workers.size, log.mock.calls]).toEqual([1, []]);
});

test("a close during the boot leaves no worker running", async () => {
  const { backend, imports } = await stage();
  const app = await NestFactory.create(moduleOf({ imports: imports(), providers: [processorOf()] }), {
    logger: false,
  });
  backend.inject({ delayMs: 100 });
  const booting = app.init();
  await vi.waitFor(() => expect(backend.requests).not.toEqual([]), { interval: 5, timeout: 10_000 });
  await Promise.all([app.close(), booting]);
  expect([...backend.state.workers.values()]).toMatchObject([{ status: "disabled" }]);
});

test("an enqueue before the start refuses a missing address", async () => {
  const { backend, imports } = await stage();
  const Shop = userOf("jobs");
  Shop.prototype.onModuleInit = function () {
    return this.fleet.enqueue(backend.seed.job().id);
  };
  await expect(
    start({ imports: imports({ connection: { url: undefined } }), providers: [processorOf(), Shop] }),
  ).rejects.toThrow('the queue "jobs" has no connection');
});

test("in CommonJS, the fleet finds the client that the main entry provides", async () => {
  const require = createRequire(import.meta.url);
  const [main, fleet] = [require("@inoue-ai/nest-module"), require("@inoue-ai/nest-module/fleet")];
  expect(main.getInoueClientToken()).not.toBe(InoueClient);
  const { backend, options } = await stage();
  class Pictures {
    process() {}
  }
  fleet.InoueProcessor({ queue: "jobs", jobTypes: "all" })(Pictures);
  const imports = [
    main.InoueModule.forRoot({ baseUrl: backend.url }),
    fleet.InoueFleetModule.forRoot(options),
  ];
  const app = await start({ imports, providers: [Pictures] });
  await app.close();
  expect([...backend.state.workers.values()]).toMatchObject([{ name: "jobs", status: "disabled" }]);
});

test("neither entry loads the queues or BullMQ when it is imported", async () => {
  const { stdout } = await runScript(`
    const require = (await import("node:module")).createRequire(process.cwd() + "/");
    require("@inoue-ai/nest-module");
    require("@inoue-ai/nest-module/fleet");
    console.log(Object.keys(require.cache).join("\\n"));`);
  expect(stdout).toContain("nest-module/dist/fleet.cjs");
  expect(stdout).not.toMatch(/packages\/queues|bullmq/);
});
