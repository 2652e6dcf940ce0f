import "reflect-metadata";
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job, JobContext } from "@inoue-ai/core";
import { InoueModule } from "@inoue-ai/nest-module";
// biome-ignore lint/style/useImportType: Nest injects by the type's metadata
import {
  InjectInoueFleet,
  type InoueFleet,
  InoueFleetHealthIndicator,
  InoueFleetModule,
  type InoueJobProcessor,
  InoueProcessor,
} from "@inoue-ai/nest-module/fleet";
import type { JobEnding } from "@inoue-ai/queues/fleet";
import type { LocalBackend } from "@inoue-ai/testing";
import { Controller, Get, Global, Inject, Injectable, Module, Param, Post, type Type } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
// biome-ignore lint/style/useImportType: as above
import { HealthCheckService, TerminusModule } from "@nestjs/terminus";

export const events: string[] = [];
/** Pictures hold their slots until this emits `open`. */
export const gate = new EventEmitter();

@Injectable()
class Slow {
  async onApplicationBootstrap() {
    await sleep(100);
    events.push("booted");
  }

  async onModuleDestroy() {
    events.push("destroyed");
    await sleep(100);
  }
}

@Injectable()
class Renderer {
  async render(job: Job, signal: AbortSignal) {
    await once(gate, "open", { signal });
    return `${job.id}.png`;
  }
}

@Controller()
class FleetController {
  constructor(
    @InjectInoueFleet("videos") private readonly videos: InoueFleet,
    private readonly indicator: InoueFleetHealthIndicator,
    private readonly terminus: HealthCheckService,
  ) {}

  @Post("videos/:id")
  enqueue(@Param("id") id: string) {
    return this.videos.enqueue(id);
  }

  @Get("health")
  health() {
    return this.terminus.check([() => this.indicator.isHealthy()]);
  }
}

export function fleetApp({ url: baseUrl, adminToken, bootstrapSecret }: LocalBackend): Type {
  // As in an app whose shared module is loaded first, this comes before the processors are declared.
  const fleets = InoueFleetModule.forRootAsync({
    useFactory: () => ({
      adminToken,
      bootstrapSecret,
      connection: { url: process.env.REDIS_URL },
      bullmq: { prefix: crypto.randomUUID() },
    }),
  });

  @InoueProcessor({ queue: "pictures", jobTypes: ["flux2_pro_t2i"], concurrency: 2 })
  class Pictures implements InoueJobProcessor {
    constructor(private readonly renderer: Renderer) {}

    async process(job: Job, { signal }: JobContext) {
      events.push("started");
      return { assets: [{ asset_type: "image", storage_key: await this.renderer.render(job, signal) }] };
    }

    async onEnd({ outcome }: JobEnding) {
      await sleep(100);
      events.push(outcome);
    }
  }

  @InoueProcessor({ queue: "videos", jobTypes: ["kling_i2v"], client: "studio" })
  class Videos {
    constructor(@Inject(REQUEST) private readonly job: { id: string }) {}

    process() {
      return { assets: [{ asset_type: "video", storage_key: `${this.job.id}.mp4` }] };
    }
  }

  @Module({ providers: [Slow] })
  class Deepest {}
  @Module({ imports: [Deepest], providers: [Slow, Videos] })
  class Feature {}
  @Global()
  @Module({ providers: [Slow] })
  class Shared {}

  @Module({
    imports: [
      Feature,
      fleets,
      Shared,
      TerminusModule.forRoot({ logger: false }),
      InoueModule.forRoot({ baseUrl }),
      InoueModule.forRoot({ name: "studio", baseUrl }),
    ],
    providers: [Slow, Pictures, Renderer],
    controllers: [FleetController],
  })
  class AppModule {}
  return AppModule;
}
