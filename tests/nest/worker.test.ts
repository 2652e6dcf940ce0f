import { randomUUID } from "node:crypto";
import { InoueClient, InoueWorker } from "@inoue-ai/core";
import { InoueModule } from "@inoue-ai/nest-module";
import { NestFactory } from "@nestjs/core";
import { ClientProxyFactory, MessagePattern, Transport } from "@nestjs/microservices";
import { firstValueFrom } from "rxjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { closedPort, localBackend, post } from "../support/setup.ts";
import { blockingHandler } from "../worker/setup.ts";
import { boot, controllerOf, moduleOf } from "./setup.ts";

const workerFor = ({ adminToken, bootstrapSecret }, more) => ({
  id: randomUUID(),
  adminToken,
  bootstrapSecret,
  ...more,
});

test.each(["accessToken", "tokenProvider"])(
  "with %s and a worker, the client keeps the user's token",
  async (option) => {
    const backend = await localBackend();
    const token = await backend.createToken("user");
    const credentials = { [option]: option === "accessToken" ? token : async () => token };
    const app = await boot({
      imports: [InoueModule.forRoot({ baseUrl: backend.url, ...credentials, worker: workerFor(backend) })],
    });
    await app.get(InoueClient).schedule.create(post);
    expect(backend.requests.at(-1).headers.authorization).toBe(`Bearer ${token}`);
    expect((await app.get(InoueWorker).runJob(backend.seed.job().id, () => {})).outcome).toBe("succeeded");
  },
);

test("on close, a hybrid app's microservice can run jobs until Nest closes it, and those finish", async () => {
  const backend = await localBackend();
  const [early, late] = [blockingHandler(), blockingHandler()];
  const jobs = [backend.seed.job(), backend.seed.job()];
  const handlers = [early, late];
  const consumer = controllerOf(MessagePattern("job"), async (id) => {
    const { outcome } = await app.get(InoueWorker).runJob(id, handlers.shift().handler);
    await app.get(InoueClient).schedule.create({ ...post, notes: outcome });
    return outcome;
  });
  const imports = [InoueModule.forRoot({ baseUrl: backend.url, worker: workerFor(backend) })];
  const app = await NestFactory.create(moduleOf({ imports, controllers: [consumer] }), { logger: false });
  const tcp = {
    transport: Transport.TCP,
    options: { host: "127.0.0.1", port: Number(new URL(await closedPort()).port) },
  };
  const microservice = app.connectMicroservice(tcp, { deferInitialization: true });
  await app.init();
  microservice.setIsInitHookCalled(true);
  await app.startAllMicroservices();
  const sender = ClientProxyFactory.create(tcp);
  onTestFinished(() => sender.close());
  const send = ({ id }) => firstValueFrom(sender.send("job", id)).catch(() => "cut off");

  void send(jobs[0]);
  await early.started;
  const closing = app.close();
  await new Promise((resolve) => setTimeout(resolve, 50));
  const reply = send(jobs[1]);
  await late.started;
  early.finish();
  // Nest's TCP server closes without waiting for its handlers.
  await reply;
  late.finish();
  await closing;
  expect(jobs.map(({ status }) => status)).toEqual(["succeeded", "succeeded"]);
  expect([...backend.state.schedule.values()].map(({ notes }) => notes)).toEqual(["succeeded", "succeeded"]);
  expect(backend.state.workers.get(app.get(InoueWorker).id).status).toBe("disabled");
});

test("an app with no microservice takes no job that could outlive its database", async () => {
  const backend = await localBackend();
  const app = await boot({
    imports: [InoueModule.forRoot({ baseUrl: backend.url, worker: workerFor(backend) })],
  });
  const [worker, job] = [app.get(InoueWorker), blockingHandler()];
  const run = worker.runJob(backend.seed.job().id, job.handler);
  await job.started;
  const closing = app.close();
  await vi.waitFor(() => expect(worker.status.state).toBe("stopping"));
  job.finish();
  await closing;
  expect((await run).outcome).toBe("succeeded");
});
