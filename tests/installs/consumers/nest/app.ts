import "reflect-metadata";
// biome-ignore lint/style/useImportType: Nest injects by the type's metadata
import { InoueClient, InoueWorker } from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
// biome-ignore lint/style/useImportType: as above
import {
  InjectInoueClient,
  InjectInoueWorker,
  InoueHealthIndicator,
  InoueModule,
} from "@inoue-ai/nest-module";
import type { LocalBackend } from "@inoue-ai/testing";
import { Body, Controller, Get, Module, Post, type Type } from "@nestjs/common";
// biome-ignore lint/style/useImportType: as above
import { HealthCheckService, TerminusModule } from "@nestjs/terminus";

@Controller()
export class AppController {
  constructor(
    private readonly client: InoueClient,
    @InjectInoueClient("edge") private readonly edge: InoueClient,
    @InjectInoueWorker() private readonly worker: InoueWorker,
    private readonly indicator: InoueHealthIndicator,
    private readonly terminus: HealthCheckService,
  ) {}

  @Post("run")
  async run(@Body() { id }: { id: string }) {
    await this.edge.system.ping();
    return this.worker.runJob(id, () => ({}));
  }

  @Get("health")
  health() {
    return this.terminus.check([() => this.indicator.pingCheck("inoue")]);
  }

  onModuleDestroy() {
    return this.client.schedule.create({
      model_id: "m",
      platform_id: "p",
      content_type_id: "c",
      scheduled_for: new Date(),
    });
  }
}

export function appModule({ url: baseUrl, adminToken, bootstrapSecret }: LocalBackend): Type {
  @Module({
    imports: [
      TerminusModule,
      InoueModule.forRootAsync({
        useFactory: () => ({ baseUrl, worker: { id: crypto.randomUUID(), adminToken, bootstrapSecret } }),
      }),
      InoueModule.forRoot({ name: "edge", baseUrl, transport: fetchTransport() }),
    ],
    controllers: [AppController],
  })
  class AppModule {}
  return AppModule;
}
