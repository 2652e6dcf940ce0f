import type { Job, JobContext } from "@inoue-ai/core";
import type { FleetOptions, FleetWorker, JobHandler } from "@inoue-ai/queues/fleet";
import type { ConfigurableModuleAsyncOptions } from "@nestjs/common";

/** The options of `startFleetWorker` that the module and a processor may both set. The processor's come first. */
export interface SharedOptions<Data>
  extends Partial<Omit<FleetOptions<Data>, "queue" | "handler" | "lister">> {
  /** The `name` of the `InoueModule` whose client the fleet uses. Default: the one without a name. */
  client?: string | undefined;
  /** A user's client that sees the fleet's jobs: `true` for the fleet's own, or the name of another, or a client. */
  lister?: FleetOptions["lister"] | string | boolean;
  /** How long running jobs get at shutdown. Default: 25,000. */
  graceMs?: number | undefined;
}

/** The options of `InoueFleetModule.forRoot`, which hold for every processor. */
export interface InoueFleetModuleOptions<Data = unknown>
  extends Omit<SharedOptions<Data>, "adminToken" | "bootstrapSecret" | "connection">,
    Pick<FleetOptions, "adminToken" | "bootstrapSecret" | "connection"> {}

/** The options of `@InoueProcessor`. */
export interface InoueProcessorOptions<Data = unknown>
  extends Omit<SharedOptions<Data>, "jobTypes">,
    Pick<FleetOptions, "queue" | "jobTypes"> {}

/** What `useClass` and `useExisting` must provide. */
export interface InoueFleetOptionsFactory {
  createInoueFleetOptions(): InoueFleetModuleOptions | Promise<InoueFleetModuleOptions>;
}

/** The options of `InoueFleetModule.forRootAsync`. */
export type InoueFleetModuleAsyncOptions = ConfigurableModuleAsyncOptions<
  InoueFleetModuleOptions,
  "createInoueFleetOptions"
>;

/** The methods of a class that has `@InoueProcessor`. */
export interface InoueJobProcessor {
  /** Does a job's work. What it returns completes the job, and what it throws fails it. */
  process(job: Job, context: JobContext): ReturnType<JobHandler>;
  /** Told of each run that this worker ends. The app's shutdown waits for it, within the grace. */
  onEnd?(ending: Parameters<NonNullable<FleetOptions["onEnd"]>>[0]): unknown;
}

/** What `@InjectInoueFleet` gives. `enqueue` also works before the worker has started, and after it has stopped. */
export interface InoueFleet extends Pick<FleetWorker, "enqueue" | "status"> {}
