import { randomUUID } from "node:crypto";
import type { Download, ErrorReport, Job } from "@inoue-ai/core";
import { TaskBoard } from "../handlers/task-board.ts";
import type { Seed } from "../seed.ts";
import { type BackendState, now } from "../state.ts";
import type { Output } from "./outputs.ts";

const stepMs = 100;
const percentPerStep = 25;

/** How a task ends. An `endless` one stays `running`, at 0 percent. */
export type Ending = { outputs(): Output[] } | { error: ErrorReport } | "endless";

/** Takes a queued task to its ending. */
export type Runner = (kind: "job" | "download", id: string, ending: Ending) => void;

type Task = Job | Download;

/** A worker inside the Backend. It takes a step at a time, and drops a task that is no longer its own. */
export function createRunner(state: BackendState, seed: Seed, closed: AbortSignal): Runner {
  const workerId = randomUUID();

  function store(task: Task, outputs: Output[], origin_type: string): void {
    const owner_org_id = "owner_org_id" in task ? task.owner_org_id : null;
    const owners = { owner_org_id, owner_user_id: owner_org_id ? null : task.requested_by_user_id };
    const ids = outputs.map(({ bytes, asset }) => {
      const { content_type } = asset.metadata_json;
      return seed.file(bytes, { ...asset, ...owners, content_type, origin_type }).id;
    });
    state.outputs.set(task.id, ids);
    state.results.set(task.id, { assets: outputs.map(({ asset }) => asset) });
  }

  return (kind, id, ending) => {
    if (closed.aborted) return;
    const tasks: Map<string, Task> = kind === "job" ? state.jobs : state.downloads;
    const board = new TaskBoard(state, tasks, kind);
    let isClaimed = false;
    let percent = 0;

    const isOurs = ({ status, claimed_by_worker_id }: Task): boolean =>
      isClaimed ? status === "running" && claimed_by_worker_id === workerId : status === "queued";

    function advance(task: Task): void {
      // Recovery would take the task from a worker that is unknown or silent.
      seed.worker({ id: workerId, name: "auto-run" });
      Object.assign(task, { progress_json: { percent }, last_heartbeat_at: now(), updated_at: now() });
      if (!isClaimed) {
        board.move(task, "running", { claimed_by_worker_id: workerId, claimed_at: now(), started_at: now() });
        isClaimed = true;
      }
      if (ending === "endless") return;
      if (percent < 100) {
        percent += percentPerStep;
        return;
      }
      stop();
      if ("error" in ending) {
        board.move(task, "failed", { error_json: ending.error, finished_at: now() });
      } else {
        store(task, ending.outputs(), kind);
        board.move(task, "succeeded", { finished_at: now() });
      }
    }

    function stop(): void {
      clearInterval(timer);
      closed.removeEventListener("abort", stop);
    }
    const timer = setInterval(() => {
      const task = tasks.get(id);
      if (task && isOurs(task)) advance(task);
      else stop();
    }, stepMs);
    closed.addEventListener("abort", stop);
  };
}
