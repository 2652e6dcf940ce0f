import { ensure } from "../checks/values.ts";
import { UsageError } from "../errors.ts";
import { serializeBody } from "../request/body.ts";
import type { HandlerContext } from "./types.ts";

/** A value as it comes back from JSON: a `Date`, say, is a string by then. */
export type StepValue<Value> = unknown extends Value
  ? Value
  : Value extends { toJSON(): infer Json }
    ? Json
    : Value extends object
      ? { [Key in keyof Value]: StepValue<Value[Key]> }
      : Value;

/** Gives the JSON of a step, from the job or from `work`. */
export type StepRunner = (name: string, work: () => unknown) => Promise<string>;

/** Registered, so that the ESM and CommonJS copies of this package find each other's. */
export const stepRunner: unique symbol = /* @__PURE__ */ Symbol.for("inoue-ai.steps");

const longestName = 200;

/**
 * Does `work` once for a job. Its result is saved with the job, as JSON, before this resolves, and a later attempt
 * or worker gets that value instead. A crash between the work and the save repeats the step.
 *
 * The job's owner can read the value. A job's steps may come to 64 KiB. With a context that a test made, it just runs.
 *
 * @example
 * ```ts
 * const taskId = await runStep(context, "submit", () => provider.submit(job.input_json));
 * ```
 */
export async function runStep<Value>(
  context: Pick<HandlerContext, "signal">,
  name: string,
  work: () => Value | Promise<Value>,
): Promise<StepValue<Value>> {
  ensure(context?.signal, "the first argument of runStep must be the handler's context");
  ensure(
    typeof name === "string" && name && name.length <= longestName && !/[\p{Cc}\p{Cs}]/u.test(name),
    `a step's name must be a line of text, of 1 to ${longestName} characters`,
  );
  ensure(typeof work === "function", `the work of the step "${name}" must be a function`);
  // A wrapper may spread the context and swap its signal, or build a new one around the signal.
  const runner = runnerOf(context) ?? runnerOf(context.signal);
  const json = runner ? await runner(name, work) : stepJson(name, await work());
  return json === "" ? (undefined as StepValue<Value>) : JSON.parse(json);
}

/** An empty text stands for `undefined`. */
export function stepJson(name: string, value: unknown): string {
  try {
    return value === undefined ? "" : serializeBody(value);
  } catch (error) {
    const problem = (error as Error).message.replace(/^inoue-sdk: (the )?body/, "its result");
    throw new UsageError(`the step "${name}" cannot be saved: ${problem}`);
  }
}

function runnerOf(holder: object): StepRunner | undefined {
  return (holder as { [stepRunner]?: StepRunner })[stepRunner];
}
