// The two ways in which docs/own-consumer.md wires a worker into Nest by hand.
import { InoueModule } from "@inoue-ai/nest-module";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { BullModule } from "@nestjs/bullmq";
import { NestFactory } from "@nestjs/core";
import { expect, test } from "vitest";
import { moduleOf } from "../nest/setup.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { localBackend } from "../support/setup.ts";
import { startRedis } from "./redis.ts";
import { allSucceed, pictures } from "./stage.ts";

async function setUp(marker) {
  const [backend, { connection, queue }] = await Promise.all([localBackend(), startRedis()]);
  const { adminToken, bootstrapSecret } = backend;
  const names = `${constants({ adminToken, bootstrapSecret, connection })} const handleJob = () => {};`;
  const sample = await import(saveModule(names + recipe("docs/own-consumer.md", marker)));
  const boot = (metadata) => NestFactory.createApplicationContext(moduleOf(metadata), { logger: false });
  return { backend, connection, queue, sample, boot };
}

test("a @Processor of @nestjs/bullmq runs a job on the module's worker, and closes", async () => {
  const { backend, connection, queue, sample, boot } = await setUp("WorkerHost");
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  const worker = { id: crypto.randomUUID(), adminToken, bootstrapSecret };
  const imports = [
    InoueModule.forRoot({ baseUrl, worker }),
    BullModule.forRoot({ connection }),
    BullModule.registerQueue({ name: "jobs" }),
  ];
  const app = await boot({ imports, providers: [sample.Jobs] });
  const job = backend.seed.job();
  await enqueueJob(queue, job.id);
  await allSucceed([job]);
  await app.close();
  expect(backend.state.workers.get(worker.id).status).toBe("disabled");
});

test("a provider that calls startFleetWorker runs a job, recovers an orphan, and closes", async () => {
  const { backend, sample, boot } = await setUp("startFleetWorker");
  const orphan = backend.seed.job({
    job_type: pictures,
    status: "running",
    last_heartbeat_at: "2020-01-01T00:00:00Z",
  });
  const app = await boot({
    imports: [InoueModule.forRoot({ baseUrl: backend.url })],
    providers: [sample.Pictures],
  });
  const { fleet } = app.get(sample.Pictures);
  const job = backend.seed.job();
  await fleet.enqueue(job.id);
  await allSucceed([job, orphan]);
  await app.close();
  expect([fleet.status.reason, backend.state.workers.get(fleet.id).status]).toEqual(["stopped", "disabled"]);
});
