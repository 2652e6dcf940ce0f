import type { ClientWith } from "../client/create-client.ts";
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
  const runStep: StepRunner = (name, work) => {
    steps ??= new StepKeeper(parts);
    return steps.run(name, work);
  };
  Object.assign(signal, { [stepRunner]: runStep });

  const of = (attempt: number): JobContext => ({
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
  return { of, stepsSettled: () => steps?.settled() };
}
