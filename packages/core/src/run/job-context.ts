import type { InoueClient } from "../client.ts";
import { StepKeeper, type StepParts } from "./step-keeper.ts";
import { type StepRunner, stepRunner } from "./steps.ts";
import type { JobContext } from "./types.ts";

/** Gives the maker of each attempt's context. What most handlers never use is made on first use. */
export function jobContexts(parts: StepParts & { client: InoueClient }): (attempt: number) => JobContext {
  const { remote, alive, signal } = parts;
  const { traceId } = remote.context;
  let client: InoueClient | undefined;
  let steps: StepKeeper | undefined;
  const runStep: StepRunner = (name, work) => {
    steps ??= new StepKeeper(parts);
    return steps.run(name, work);
  };
  Object.assign(signal, { [stepRunner]: runStep });

  return (attempt) => ({
    attempt,
    signal,
    progress: (report) => alive.progress.report(report),
    traceId,
    get client() {
      client ??= parts.client.with({ traceId: () => traceId, headers: { "x-trace-id": undefined } });
      return client;
    },
    [stepRunner]: runStep,
  });
}
