import { type Job, UsageError } from "@inoue-ai/core";
import { ensure, hasMethods, isRecord } from "@inoue-ai/core/internal";
import { type ContextId, ContextIdFactory, ModuleRef, type ModulesContainer } from "@nestjs/core";
import { processorOptionsOf, queuesInjectedInto } from "./fleet.decorators.ts";
import type { InoueJobProcessor, InoueProcessorOptions } from "./fleet.interfaces.ts";

/** A provider that has `@InoueProcessor`. */
export interface FoundProcessor {
  className: string;
  options: InoueProcessorOptions;
  /** A request-scoped processor has one instance for each job. */
  instanceFor(job: Job | undefined): Promise<InoueJobProcessor>;
}

type NestModule = NonNullable<ReturnType<ModulesContainer["get"]>>;
type Wrapper = NonNullable<ReturnType<NestModule["providers"]["get"]>>;

/** The app's processors, by queue. */
export function findProcessors(modules: ModulesContainer): Map<string, FoundProcessor> {
  const found = new Map<string, FoundProcessor & { place: string }>();
  for (const module of modules.values()) {
    for (const wrapper of module.providers.values()) {
      const type = classOf(wrapper);
      const options = type && !wrapper.isAlias && processorOptionsOf(type);
      if (!options) continue;
      const place = `${type.name} in ${module.metatype.name}`;
      const rival = found.get(options.queue);
      if (rival) {
        throw new UsageError(
          `the queue "${options.queue}" has two processors, ${rival.place} and ${place}: keep one, and raise its concurrency to run more jobs`,
        );
      }
      ensure(
        // A scoped processor has no instance yet.
        hasMethods<InoueJobProcessor>(isSingleton(wrapper) ? wrapper.instance : type.prototype, "process"),
        `the processor ${type.name} needs a method process(job, context)`,
      );
      found.set(options.queue, {
        className: type.name,
        options,
        instanceFor: instanceSource(wrapper, module),
        place,
      });
    }
  }
  return found;
}

/** The classes that have `@InjectInoueFleet`, each with the queue that it names. */
export function findInjections(modules: ModulesContainer): { className: string; queue: string }[] {
  return [...modules.values()]
    .flatMap(({ providers, controllers, injectables }) => [providers, controllers, injectables])
    .flatMap((wrappers) => [...wrappers.values()].flatMap((wrapper) => classOf(wrapper) ?? []))
    .flatMap((type) => queuesInjectedInto(type).map((queue) => ({ className: type.name, queue })));
}

/** For `useValue` and `useFactory`, only the instance tells the class. */
function classOf({ metatype, inject, instance }: Wrapper): { name: string; prototype: unknown } | undefined {
  if (metatype && !inject) return metatype;
  if (!isRecord(instance)) return undefined;
  const type: unknown = Object.getPrototypeOf(instance)?.constructor;
  return typeof type === "function" ? type : undefined;
}

function isSingleton(wrapper: Wrapper): boolean {
  return wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
}

function instanceSource(wrapper: Wrapper, module: NestModule): FoundProcessor["instanceFor"] {
  const { instance } = wrapper;
  if (isSingleton(wrapper) && hasMethods<InoueJobProcessor>(instance, "process")) return async () => instance;

  const moduleRef = module.getProviderByKey<ModuleRef>(ModuleRef).instance;
  const contexts = new WeakMap<Job, ContextId>();
  return (job) => {
    const contextId = (job && contexts.get(job)) ?? ContextIdFactory.create();
    if (job) contexts.set(job, contextId);
    // As in @nestjs/bullmq, the job stands in for the request.
    moduleRef.registerRequestByContextId(job, contextId);
    return moduleRef.resolve(wrapper.token, contextId);
  };
}
