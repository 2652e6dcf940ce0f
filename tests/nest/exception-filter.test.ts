import { SdkError } from "@inoue-ai/core";
import { InoueExceptionFilter } from "@inoue-ai/nest-module";
import { Controller, Get, Header, Module, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import "./setup.ts";

const busy = () =>
  new SdkError({ code: "busy", message: "wait", status: 429, retryAfterMs: 7000, traceId: "trace" });

const fileHeaders = {
  "content-disposition": 'attachment; filename="a.png"',
  "content-encoding": "gzip",
  "content-language": "fr",
  "content-length": "5",
  "content-range": "bytes 0-4/10",
  etag: '"a-picture"',
  "last-modified": "Thu, 01 Jan 2026 00:00:00 GMT",
};

@Controller()
class FailingController {
  @Get("picture")
  @Header("content-type", "image/png")
  picture() {
    throw busy();
  }

  @Get("typed")
  typed(@Res({ passthrough: true }) reply) {
    reply.type("image/png");
    throw busy();
  }

  @Get("file")
  file(@Res({ passthrough: true }) reply) {
    for (const [name, value] of Object.entries(fileHeaders)) reply.header(name, value);
    throw busy();
  }

  @Get("raw-file")
  rawFile(@Res() reply) {
    for (const [name, value] of Object.entries(fileHeaders)) (reply.raw ?? reply).setHeader(name, value);
    throw busy();
  }

  @Get("half")
  async half(@Res() reply) {
    await new Promise((resolve) => (reply.raw ?? reply).write("half", resolve));
    throw busy();
  }

  @Get(["thrown", "rejected", "passed-on"])
  guarded() {
    return "not reached";
  }
}

@Module({ controllers: [FailingController] })
class AppModule {
  configure(consumer) {
    const thrown = (_request, response) => {
      response.setHeader("content-type", "text/html");
      throw busy();
    };
    consumer.apply(thrown).forRoutes("thrown");
    consumer.apply(() => Promise.reject(busy())).forRoutes("rejected");
    consumer.apply((_request, _response, next) => next(busy())).forRoutes("passed-on");
  }
}

describe.each([
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
])("the exception filter on %s", (_, Adapter) => {
  async function get(path) {
    const app = await NestFactory.create(AppModule, new Adapter(), {
      logger: false,
      forceCloseConnections: true,
    });
    app.enableCors();
    app.useGlobalFilters(new InoueExceptionFilter());
    await app.listen(0, "127.0.0.1");
    onTestFinished(() => app.close());
    return fetch(`${await app.getUrl()}/${path}`, { headers: { origin: "https://app.test" } });
  }

  test.each([
    ["an error that middleware throws", "thrown"],
    ["an error in async middleware", "rejected"],
    ["an error that middleware passes to next", "passed-on"],
    ["a route that declares another content type", "picture"],
    ["a route that has set another content type", "typed"],
    ["a route that has set a file's headers", "file"],
    ["a route that has set them on Node's own response", "raw-file"],
  ])("answers %s with the table's status, as JSON", async (_, path) => {
    const response = await get(path);
    const headers = Object.fromEntries(response.headers);

    expect([response.status, headers]).toMatchObject([
      503,
      { "content-type": "application/json; charset=utf-8", "retry-after": "7" },
    ]);
    expect(await response.json()).toMatchObject({
      statusCode: 503,
      traceId: "trace",
      mayHaveSucceeded: false,
    });
    expect(Object.keys(fileHeaders).filter((name) => headers[name] === fileHeaders[name])).toEqual([]);
  });

  test.each(["picture", "thrown", "passed-on"])("keeps the app's CORS headers at /%s", async (path) => {
    expect((await get(path)).headers.get("access-control-allow-origin")).toBe("*");
  });

  test("cuts off an answer that has begun", async () => {
    await expect((await get("half")).text()).rejects.toThrow("terminated");
  });
});
