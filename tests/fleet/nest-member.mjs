// One process of a fleet as a Nest app, with seconds in place of minutes. It prints what it does.
import "reflect-metadata";
import { once } from "node:events";
import { writeSync } from "node:fs";
import { createRequire, register } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { InoueModule } from "@inoue-ai/nest-module";
import { InoueFleetModule, InoueProcessor } from "@inoue-ai/nest-module/fleet";
import { Inject, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

const { library, baseUrl, ...options } = JSON.parse(process.argv[2]);
const say = (line) => writeSync(1, `${line}\n`);

// Every import of BullMQ from here on gets the major that the test asks for.
const hook = `export const resolve = (name, context, next) =>
  name === "bullmq" ? next("${library}", { ...context, parentURL: "${import.meta.url}" }) : next(name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

// Until a signal comes, a job holds its slot. So the test knows which jobs a SIGTERM or a kill meets.
const released = Promise.race([once(process, "SIGUSR2"), once(process, "SIGTERM")]);
process.once("SIGTERM", () => say("signalled"));

class Database {
  isOpen = true;

  async write(line) {
    await sleep(100);
    if (!this.isOpen) throw new Error("the database is closed");
    say(line);
  }

  onModuleDestroy() {
    return sleep(2000);
  }

  onApplicationShutdown() {
    this.isOpen = false;
    say("closed");
  }
}

class Pictures {
  async process({ id, input_json }, { signal }) {
    say(`started ${id}`);
    await released;
    if (input_json.outlastsGrace && !options.isPatient) await once(signal, "abort");
    signal.throwIfAborted();
    await this.database.write(`rendered ${id}`);
    return { assets: [{ asset_type: "image", storage_key: id }] };
  }

  onEnd({ outcome, jobId }) {
    return this.database.write(`${outcome} ${jobId}`);
  }
}
Inject(Database)(Pictures.prototype, "database");
InoueProcessor({ queue: "jobs", jobTypes: ["flux2_pro_t2i"] })(Pictures);

const { isPatient: _, ...fleetOptions } = options;
class AppModule {}
Module({
  imports: [
    InoueModule.forRoot({ baseUrl }),
    InoueFleetModule.forRoot({
      ...fleetOptions,
      graceMs: 2000,
      heartbeatMs: 250,
      retryDelayMs: 300,
      recovery: { everyMs: 500, livenessSeconds: 4 },
      bullmq: { lockDuration: 5000, stalledInterval: 1000 },
    }),
  ],
  providers: [Pictures, Database],
})(AppModule);

const app = await NestFactory.createApplicationContext(AppModule, { logger: ["error"] });
app.enableShutdownHooks(["SIGTERM"]);
const loaded = Object.keys(createRequire(import.meta.url).cache);
for (const major of new Set(loaded.flatMap((path) => /bullmq@(\d+)/.exec(path)?.[1] ?? [])))
  say(`bullmq ${major}`);
say("ready");
