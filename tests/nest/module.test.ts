import { randomUUID } from "node:crypto";
import { InoueClient, InoueWorker } from "@inoue-ai/core";
import { getInoueClientToken, getInoueWorkerToken, InoueModule } from "@inoue-ai/nest-module";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { describe, expect, test, vi } from "vitest";
import { localBackend, post } from "../support/setup.ts";
import { blockingHandler } from "../worker/setup.ts";
import { boot, moduleOf } from "./setup.ts";

const baseUrl = "https://example.com";
const workerFor = ({ adminToken, bootstrapSecret }) => ({ id: randomUUID(), adminToken, bootstrapSecret });

class Settings {
  async createInoueOptions() {
    return { baseUrl };
  }
}
const settingsModule = moduleOf({ providers: [Settings], exports: [Settings] });

test.each([
  [
    "useFactory",
    {
      imports: [settingsModule],
      inject: [Settings],
      useFactory: (settings) => settings.createInoueOptions(),
    },
  ],
  ["useClass", { useClass: Settings }],
  ["useExisting", { imports: [settingsModule], useExisting: Settings }],
])("forRootAsync takes %s", async (_, options) => {
  const app = await boot({ imports: [InoueModule.forRootAsync({ ...options, name: "named" })] });
  expect(app.get(getInoueClientToken("named")).baseUrl).toBe(baseUrl);
});

test("other modules see the client only with isGlobal", async () => {
  const feature = moduleOf({
    providers: [{ provide: "url", inject: [InoueClient], useFactory: (client) => client.baseUrl }],
  });
  const imports = (isGlobal) => [InoueModule.forRoot({ baseUrl, isGlobal }), feature];
  expect((await boot({ imports: imports(true) })).get("url")).toBe(baseUrl);
  await expect(boot({ imports: imports(undefined) })).rejects.toThrow("can't resolve dependencies");
});

test("a login in onModuleInit serves the injected client, as the web server guide says", async () => {
  const backend = await localBackend();
  const login = { email: "shop@example.com", password: "a long password" };
  backend.seed.user(login);
  const useFactory = (client) => ({ onModuleInit: () => client.auth.login(login) });
  const app = await boot({
    imports: [InoueModule.forRoot({ baseUrl: backend.url })],
    providers: [{ provide: "login", inject: [InoueClient], useFactory }],
  });
  expect(await app.get(InoueClient).auth.me()).toMatchObject({ user: { email: login.email } });
});

test("overrideProvider swaps the client and the worker for stubs", async () => {
  const [client, worker] = [{ jobs: {} }, { runJob() {} }];
  const app = await boot(
    {
      imports: [InoueModule.forRoot({ baseUrl, name: "a", worker: { id: "id", bootstrapSecret: "secret" } })],
    },
    (builder) =>
      builder
        .overrideProvider(getInoueClientToken("a"))
        .useValue(client)
        .overrideProvider(getInoueWorkerToken("a"))
        .useValue(worker),
  );
  expect([app.get(getInoueClientToken("a")), app.get(getInoueWorkerToken("a"))]).toEqual([client, worker]);
});

test.each([
  [
    () => InoueModule.forRoot({ baseUrl: "example.com", name: "eu" }),
    'InoueModule "eu": baseUrl must start with a scheme',
  ],
  [() => InoueModule.forRoot({ baseUrl, worker: { id: "id" } }), "InoueModule: bootstrapSecret is missing"],
  [
    () => InoueModule.forRoot({ baseUrl, worker: { id: "id", bootstrapSecret: "s", graceMs: -1 } }),
    "worker.graceMs",
  ],
  [() => InoueModule.forRoot(), "baseUrl is required"],
  [() => InoueModule.forRootAsync({}), "needs useFactory, useClass or useExisting"],
  [() => InoueModule.forRootAsync({ useFactory: () => {} }), "the options must be an object"],
  [() => InoueModule.forRootAsync({ useFactory: () => ({ baseUrl, name: "a" }) }), "go beside useFactory"],
])("bad options stop the boot (%#)", async (register, message) => {
  await expect(async () => boot({ imports: [register()] })).rejects.toThrow(message);
});

describe("the worker", () => {
  test("stops the boot when its secret is wrong", async () => {
    const backend = await localBackend();
    const worker = { ...workerFor(backend), bootstrapSecret: "wrong" };
    await expect(boot({ imports: [InoueModule.forRoot({ baseUrl: backend.url, worker })] })).rejects.toThrow(
      "invalid bootstrap",
    );
  });

  test("starts with the app and stops with it; a call in onModuleDestroy arrives, and connections close last", async () => {
    const backend = await localBackend();
    const events = [];
    const inner = nodeTransport();
    const transport = {
      send: (request, cancellation) =>
        events.push(request.url.split("/").filter(Boolean).pop()) && inner.send(request, cancellation),
      close: () => events.push("close") && inner.close(),
    };
    const job = blockingHandler();
    const farewell = {
      provide: "farewell",
      inject: [InoueClient],
      useFactory: (client) => ({
        async onModuleDestroy() {
          await client.schedule.create(post);
          setTimeout(job.finish, 50);
        },
      }),
    };
    const app = await boot({
      imports: [
        moduleOf({ providers: [farewell] }),
        InoueModule.forRoot({ baseUrl: backend.url, transport, isGlobal: true, worker: workerFor(backend) }),
      ],
    });
    const worker = app.get(InoueWorker);
    expect(backend.state.workers.get(worker.id).status).toBe("active");
    worker.runJob(backend.seed.job().id, job.handler);
    await job.started;

    events.length = 0;
    await app.close();
    app.get("farewell").onModuleDestroy = undefined;
    await app.close();
    expect(events).toEqual(["schedule", "complete", "status", "close"]);
    expect([backend.state.schedule.size, backend.state.workers.get(worker.id).status]).toEqual([
      1,
      "disabled",
    ]);
  });
});

test("events go to Nest's logger by default", async () => {
  const backend = await localBackend();
  const logger = { log: vi.fn(), warn: vi.fn(), error: vi.fn(), verbose: vi.fn() };
  const app = await boot(
    { imports: [InoueModule.forRoot({ baseUrl: backend.url, retry: { baseDelayMs: 1 } })] },
    (builder) => builder.setLogger(logger),
  );
  backend.inject({ status: 503 });
  await app.get(InoueClient).system.ping({ traceId: "trace" });
  expect(logger.warn.mock.calls).toEqual([
    [expect.stringMatching(/^retry .*"system.ping".*"trace"/), "InoueClient"],
  ]);
});

test("a worker that was not configured cannot be injected, or says so when it is used", async () => {
  const providers = [{ provide: "user", inject: [InoueWorker], useFactory: (worker) => worker }];
  await expect(boot({ imports: [InoueModule.forRoot({ baseUrl })], providers })).rejects.toThrow(
    "InoueWorker",
  );
  const app = await boot({
    imports: [InoueModule.forRootAsync({ useFactory: () => ({ baseUrl }) })],
    providers,
  });
  await expect(app.get("user").runJob("id", () => {})).rejects.toThrow("set its worker option");
});
