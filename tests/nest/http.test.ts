import "reflect-metadata";
import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient } from "@inoue-ai/core";
import { InjectInoueClient, InjectInoueHealth, InoueModule } from "@inoue-ai/nest-module";
import { Body, Controller, Get, Inject, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { HealthCheckService, TerminusModule } from "@nestjs/terminus";
import { describe, expect, onTestFinished, test } from "vitest";
import { localBackend } from "../support/setup.ts";
import { moduleOf } from "./setup.ts";

@Controller()
class RelayController {
  constructor(
    @Inject(InoueClient) readonly main,
    @InjectInoueClient("eu") readonly eu,
    @InjectInoueClient("us") readonly us,
    @InjectInoueHealth("eu") readonly indicator,
    @Inject(HealthCheckService) readonly terminus,
  ) {}

  @Post("relay")
  async relay(@Body() { number }) {
    await sleep(number % 7);
    await this.eu.jobs.list({ q: String(number) });
    await Promise.all([this.us, this.main].map((client) => client.jobs.list({ q: String(number) })));
    return {};
  }

  @Get("health")
  health() {
    return this.terminus.check([() => this.indicator.pingCheck("inoue")]);
  }
}

describe.each([
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
])("on %s", (_, Adapter) => {
  async function startApp() {
    const backends = await Promise.all([localBackend(), localBackend(), localBackend()]);
    const clients = await Promise.all(
      ["eu", "us", undefined].map(async (name, index) =>
        InoueModule.forRoot({
          name,
          baseUrl: backends[index].url,
          accessToken: await backends[index].createToken(),
        }),
      ),
    );
    const module = moduleOf({ imports: [...clients, TerminusModule], controllers: [RelayController] });
    const app = await NestFactory.create(module, new Adapter(), {
      logger: false,
      abortOnError: false,
      forceCloseConnections: true,
    });
    app.setGlobalPrefix("api", { exclude: ["health"] });
    await app.listen(0, "127.0.0.1");
    onTestFinished(() => app.close());
    const url = await app.getUrl();
    const relay = async (number, headers) => {
      const init = {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify({ number }),
      };
      expect((await fetch(`${url}/api/relay`, init)).status).toBe(201);
    };
    return { backends, url, relay };
  }

  test("100 concurrent requests each keep their own trace id, on every client", async () => {
    const { backends, relay } = await startApp();
    await Promise.all(
      Array.from({ length: 100 }, (_, number) => relay(number, { "x-trace-id": `trace-${number}` })),
    );
    for (const { requests } of backends) {
      expect(requests).toHaveLength(100);
      expect(requests.filter(({ traceId, query }) => traceId !== `trace-${query.q}`)).toEqual([]);
    }
  });

  test.each([
    {},
    { "x-trace-id": '"><script>' },
    { "x-trace-id": "a".repeat(200) },
    { "x-trace-id": "café" },
  ])("a missing or unsafe trace id is replaced by one for the whole request (%#)", async (headers) => {
    const { backends, relay } = await startApp();
    await relay(1, headers);
    expect([...new Set(backends.map(({ requests }) => requests[0].traceId))]).toEqual([
      expect.stringMatching(/^[\da-f-]{36}$/),
    ]);
  });

  test("Terminus takes the health indicator, up and down", async () => {
    const { backends, url } = await startApp();
    const check = async () => {
      const response = await fetch(`${url}/health`, { headers: { "x-trace-id": "probe" } });
      return [response.status, (await response.json()).details];
    };
    expect(await check()).toMatchObject([200, { inoue: { status: "up" } }]);
    backends[0].inject({ status: 500 });
    expect(await check()).toMatchObject([
      503,
      { inoue: { status: "down", code: "internal_error", traceId: "probe" } },
    ]);
  });
});
