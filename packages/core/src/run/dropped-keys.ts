import { fieldOf, isRecord } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import type { ProgressParams } from "../generated/schemas.ts";
import type { TaskContext, TaskWorker } from "../task/remote-task.ts";

const told = /* @__PURE__ */ new WeakSet<TaskWorker>();

/** The answer to a progress report is the task, so it shows whether the Backend keeps our keys. A worker says so once. */
export function reportDroppedKeys(
  { worker, log, report }: TaskContext,
  sent: ProgressParams,
  answer: unknown,
): void {
  if (told.has(worker) || !isRecord(answer) || !("claimed_by_worker_id" in answer)) return;
  const isDropped = (key: string): unknown =>
    fieldOf(sent.progress_json, key) && !fieldOf(answer.progress_json, key);
  const dropped = ["inoue_steps", "inoue_starts"].find(isDropped);
  if (!dropped) return;
  told.add(worker);
  const message = `the Backend's answer to a progress report lacks ${dropped}. If it drops unknown keys, a step can be paid for twice, and crashes are not counted`;
  log("error", "worker.progress_dropped", { advice: message });
  report(new TransportError({ code: "invalid_response", message }), "progress");
}
