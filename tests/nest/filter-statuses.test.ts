import { InoueClient, UsageError, verifyWebhook } from "@inoue-ai/core";
import { InoueExceptionFilter, InoueModule } from "@inoue-ai/nest-module";
import { Get, Logger } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ClientProxyFactory, MessagePattern, Transport } from "@nestjs/microservices";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { firstValueFrom } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { closedPort, localBackend, post } from "../support/setup.ts";
import { controllerOf, moduleOf } from "./setup.ts";

describe.each([
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
])("the exception filter on %s", (_, Adapter) => {
  test("gives fitting statuses, and keeps this app's own troubles to itself", async () => {
    const backend = await localBackend();
    let action;
    const imports = [
      InoueModule.forRoot({ baseUrl: backend.url, accessToken: await backend.createToken(), retry: false }),
    ];
    const controllers = [controllerOf(Get(), () => action(app.get(InoueClient)))];
    const app = await NestFactory.create(moduleOf({ imports, controllers }), new Adapter(), {
      logger: false,
    });
    app.useGlobalFilters(new InoueExceptionFilter());
    await app.listen(0, "127.0.0.1");
    onTestFinished(() => app.close());
    async function answerTo(fault, run = (client) => client.schedule.create(post)) {
      if (fault) backend.inject(fault);
      action = run;
      const response = await fetch(await app.getUrl(), { headers: { "x-trace-id": "trace" } });
      return {
        ...(await response.json()),
        status: response.status,
        retryAfter: response.headers.get("retry-after"),
      };
    }

    const statuses = {
      400: 400,
      401: 502,
      402: 402,
      403: 502,
      404: 404,
      409: 409,
      422: 422,
      429: 503,
      500: 502,
      504: 504,
    };
    for (const [given, status] of Object.entries(statuses)) {
      const answer = await answerTo({ status: Number(given) });
      expect(answer, given).toMatchObject({ status, statusCode: status, traceId: "trace" });
      expect(answer.message === "injected fault", given).toBe(status < 500 && status !== 402);
    }
    const logged = vi.spyOn(Logger.prototype, "error");
    await answerTo({ status: 402 });
    expect(logged.mock.calls).toEqual([[expect.stringContaining("injected fault"), expect.any(String)]]);
    logged.mockRestore();
    expect(await answerTo({ status: 404, body: "<html>no upstream</html>" })).toMatchObject({ status: 502 });
    expect(await answerTo({ status: 429, headers: { "retry-after": "7" } })).toMatchObject({
      retryAfter: "7",
    });
    expect(await answerTo({ drop: true })).toMatchObject({ status: 502, mayHaveSucceeded: true });
    const slow = await answerTo({ delayMs: 500 }, (client) => client.jobs.list({}, { timeoutMs: 20 }));
    const baseUrl = await closedPort();
    const away = await answerTo(undefined, (client) => client.with({ baseUrl }).jobs.list());
    expect([slow.status, away.status, away.message.includes("127.0.0.1")]).toEqual([504, 503, false]);

    const others = [
      [(client) => client.jobs.get(""), 500],
      [() => Promise.reject(new UsageError("stopping", "worker_stopping")), 503],
      [() => verifyWebhook({ body: "{}", headers: {}, secret: "whsec_c2VjcmV0" }), 400],
      [() => verifyWebhook({ body: "{}", headers: {}, secret: "" }), 500],
      [vi.fn().mockRejectedValue(new Error("not ours")), 500],
    ];
    for (const [run, status] of others) expect((await answerTo(undefined, run)).status).toBe(status);
  });
});

test("a microservice that inherits the filter answers a failed message as Nest would", async () => {
  const consumer = controllerOf(MessagePattern("job"), () => Promise.reject(new UsageError("a secret")));
  const tcp = {
    transport: Transport.TCP,
    options: { host: "127.0.0.1", port: Number(new URL(await closedPort()).port) },
  };
  const app = await NestFactory.createMicroservice(moduleOf({ controllers: [consumer] }), {
    ...tcp,
    logger: false,
  });
  await app.useGlobalFilters(new InoueExceptionFilter()).listen();
  const sender = ClientProxyFactory.create(tcp);
  onTestFinished(() => Promise.all([sender.close(), app.close()]));
  await expect(firstValueFrom(sender.send("job", 1))).rejects.toEqual({
    status: "error",
    message: "Internal server error",
  });
});
