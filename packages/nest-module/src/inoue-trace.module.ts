import type { IncomingHttpHeaders } from "node:http";
import { newTraceId } from "@inoue-ai/core";
import { runWithTraceId } from "@inoue-ai/node-adapter";
import { Inject, Module, type NestModule } from "@nestjs/common";
import { HttpAdapterHost } from "@nestjs/core";

/** The value goes into logs and on to the Backend, so only plain ids of a sane length are taken. */
const safeTraceId = /^[\w.:-]{1,128}$/;

function continueTrace(
  request: { headers: IncomingHttpHeaders },
  _response: unknown,
  next: () => void,
): void {
  const given = request.headers["x-trace-id"];
  runWithTraceId(typeof given === "string" && safeTraceId.test(given) ? given : newTraceId(), next);
}

/** Makes each incoming request's `X-Trace-Id` the ambient one. Nest loads it once, however many import it. */
@Module({})
export class InoueTraceModule implements NestModule {
  readonly #host: HttpAdapterHost;

  constructor(@Inject(HttpAdapterHost) host: HttpAdapterHost) {
    this.#host = host;
  }

  // This goes to the platform itself: the wildcard of Nest's own middleware differs between versions,
  // and misses routes outside a global prefix.
  configure(): void {
    const adapter = this.#host.httpAdapter;
    if (adapter.getType() === "fastify") adapter.getInstance().addHook("onRequest", continueTrace);
    else adapter.use(continueTrace);
  }
}
