import type { ClientWith } from "../client/create-client.ts";
import { warn } from "../observability/log.ts";
import { StepKeeper, type StepParts } from "./step-keeper.ts";
import { type StepRunner, stepRunner } from "./steps.ts";
import type { JobContext } from "./types.ts";

export interface JobContexts {
  of(attempt: number): JobContext;
  /** Resolves when no step is under way. */
  stepsSettled(): Promise<void> | undefined;
}

/** Makes each attempt's context. What most handlers never use is made on first use. */
export function jobContexts(parts: StepParts & { client: ClientWith<"internal"> }): JobContexts {
  const { remote, alive, signal } = parts;
  const { traceId } = remote.context;
  let client: JobContext["client"] | undefined;
  let steps: StepKeeper | undefined;
  /** By a step's name: the call of the handler that last used it, or 0 once it has been warned of. */
  const calledIn = new Map<string, number>();
  let calls = 0;
  const runStep: StepRunner = (name, work) => {
    steps ??= new StepKeeper(parts);
    const step = steps.run(name, work);
    const isRepeated = calledIn.get(name) === calls;
    if (calledIn.get(name) !== 0) calledIn.set(name, isRepeated ? 0 : calls);
    if (isRepeated) {
      const advice = `the step "${name}" was called twice by one handler, and gives its first result again. In a loop, give each item's step a name of its own`;
      warn(parts.client["~caller"]().settings.log, "job.step_repeated", advice, {
        jobId: remote.context.id,
        traceId,
      });
    }
    return step;
  };
  Object.assign(signal, { [stepRunner]: runStep });

  const contextOf = (attempt: number): JobContext => ({
    attempt,
    signal,
    progress: (report) => alive.progress.report(report),
    traceId,
    get client() {
      client ??= parts.client.with({
        traceId: () => traceId,
        headers: { "x-trace-id": undefined },
      }) as JobContext["client"];
      return client;
    },
    ...{ [stepRunner]: runStep },
  });
  function of(attempt: number): JobContext {
    calls++;
    return contextOf(attempt);
  }
  return { of, stepsSettled: () => steps?.settled() };
}
