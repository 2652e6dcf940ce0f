import type { ResponseInfo } from "../options.ts";
import type { TaskState } from "./task-routes.ts";

/** The time on the Backend's clock. `Date` has whole seconds, so our own time is used if it falls within that second. */
export function backendTime(response: ResponseInfo | undefined): number {
  const second = Date.parse(response?.headers.date ?? "");
  return Number.isNaN(second) ? Date.now() : Math.min(Math.max(Date.now(), second), second + 1000);
}

/** How long a running task had gone without a sign of life at `time`. With no sign at all, for ever. */
export function silenceMs(task: TaskState, time: number): number {
  const lastSign =
    Math.max(timeOf(task.last_heartbeat_at), timeOf(task.claimed_at)) || timeOf(task.updated_at);
  return Math.max(0, time - lastSign);
}

/** 0 stands for a time that is missing. */
export function timeOf(text: string | null | undefined): number {
  return Date.parse(text ?? "") || 0;
}
