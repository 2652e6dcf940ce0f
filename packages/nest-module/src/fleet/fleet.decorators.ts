/// <reference types="reflect-metadata" />
import { ensure } from "@inoue-ai/core/internal";
import { Inject } from "@nestjs/common";
import type { InoueProcessorOptions } from "./fleet.interfaces.ts";
import { getInoueFleetToken } from "./fleet.tokens.ts";

const processorMetadata = "inoue:processor";
const injectedQueuesMetadata = "inoue:injected_queues";

/**
 * Makes a provider the handler of a fleet's queue. It needs a `process` method, and may have `onEnd`.
 *
 * @example
 * ```ts
 * \@InoueProcessor({ queue: "pictures", jobTypes: ["flux2_pro_t2i"] })
 * class Pictures {
 *   process(job: Job, context: JobContext) { ... }
 * }
 * ```
 */
export function InoueProcessor<Data = unknown>(options: InoueProcessorOptions<Data>): ClassDecorator {
  ensure(
    typeof options?.queue === "string",
    '@InoueProcessor takes options, such as { queue: "pictures", jobTypes: "all" }',
  );
  // This is how the module learns of the queue.
  getInoueFleetToken(options.queue);
  return (target) => Reflect.defineMetadata(processorMetadata, { ...options }, target);
}

/** Injects the `enqueue` and `status` of a queue that has a processor in this app. */
export function InjectInoueFleet(queue: string): PropertyDecorator & ParameterDecorator {
  const inject = Inject(getInoueFleetToken(queue));
  return (target: object, key: string | symbol | undefined, index?: number) => {
    const type = typeof target === "function" ? target : target.constructor;
    Reflect.defineMetadata(injectedQueuesMetadata, [...queuesInjectedInto(type), queue], type);
    Reflect.apply(inject, undefined, [target, key, index]);
  };
}

export function processorOptionsOf(type: object): InoueProcessorOptions | undefined {
  return Reflect.getMetadata(processorMetadata, type);
}

export function queuesInjectedInto(type: object): string[] {
  return Reflect.getOwnMetadata(injectedQueuesMetadata, type) ?? [];
}
