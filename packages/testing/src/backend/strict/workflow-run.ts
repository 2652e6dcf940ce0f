import type { ErrorReport, Job } from "@inoue-ai/core";
import type { BackendState } from "../state.ts";
import type { Owned } from "./store.ts";

/** A node of a workflow's graph that becomes a job. */
export interface EngineNode {
  node_id: string;
  node_label: string;
  job_type: string;
  inputs: object;
}

export interface Step extends Partial<EngineNode> {
  id: string;
  job_id?: string;
  /** For a step without a job: the status in which it stays, once the others are done. */
  awaits?: string;
}

/** What is kept of a run. Its status and its steps' are read from their jobs, so they cannot disagree. */
export interface Run extends Owned {
  id: string;
  workflow_id: string;
  inputs: unknown;
  steps: Step[];
  batch_run_id?: string | undefined;
  cancelled_at?: string | undefined;
}

export interface Progress {
  status: string;
  error: string | undefined;
  finished_at: string | null | undefined;
}

/**
 * A graph's shape is not published. Each object in it that has a `job_type` is taken for a node, with the
 * nearest `id` and `label` around it. A graph that has none makes one picture.
 */
export function engineNodesOf(graph: unknown): EngineNode[] {
  function search(value: unknown, around: Record<string, unknown>): EngineNode[] {
    if (typeof value !== "object" || value === null) return [];
    const { id = around.id, label = around.label, job_type }: Record<string, unknown> = { ...value };
    if (typeof job_type !== "string" || job_type === "")
      return Object.values(value).flatMap((inner) => search(inner, { id, label }));
    return [
      { node_id: String(id ?? job_type), node_label: String(label ?? job_type), job_type, inputs: value },
    ];
  }
  const nodes = search(graph, {});
  return nodes.length > 0 ? nodes : search({ job_type: "flux2_pro_t2i" }, {});
}

const stepStatuses: Record<string, string> = {
  queued: "pending",
  running: "running",
  succeeded: "completed",
};

export const hasEnded = (status: string): boolean =>
  ["completed", "failed", "cancelled", "skipped"].includes(status);

/** A run as it stands now. */
export function progressOf(run: Run, state: BackendState): Progress & { steps: Progress[] } {
  const working = run.steps.flatMap((step) => (step.job_id ? followJob(step, step.job_id, run, state) : []));
  const failure = working.find(({ status }) => status === "failed");
  const isDone = working.every(({ status }) => hasEnded(status));

  const waiting = run.steps.flatMap(({ awaits, ...step }) => {
    if (!awaits) return [];
    const status = isDone ? awaits : "pending";
    const isSkipped = run.cancelled_at || (isDone && failure);
    return { ...step, status: isSkipped ? "skipped" : status, error: undefined, finished_at: null };
  });
  const steps = [...working, ...waiting].map((step) => ({ ...step, workflow_run_id: run.id }));

  if (run.cancelled_at)
    return { steps, status: "cancelled", error: undefined, finished_at: run.cancelled_at };
  if (!steps.every(({ status }) => hasEnded(status))) {
    const status = steps.every((step) => step.status === "pending") ? "pending" : "running";
    return { steps, status, error: undefined, finished_at: null };
  }
  const finished_at =
    working
      .map((step) => step.finished_at ?? "")
      .sort()
      .at(-1) || null;
  return { steps, status: failure ? "failed" : "completed", error: failure?.error, finished_at };
}

function followJob(step: Step, jobId: string, run: Run, state: BackendState): Progress {
  const job: Partial<Job> = state.jobs.get(jobId) ?? {};
  const isSkipped = run.cancelled_at && job.status === "canceled";
  const status = isSkipped ? "skipped" : (stepStatuses[job.status ?? ""] ?? "failed");
  const { message = `the step's job is ${job.status ?? "gone"}` }: ErrorReport = Object(job.error_json);
  const fromJob = {
    engine_slug: job.engine_type,
    output_asset_ids: state.outputs.get(jobId),
    created_at: job.created_at,
    started_at: job.started_at,
    finished_at: job.finished_at,
  };
  return { ...step, ...fromJob, status, error: status === "failed" ? String(message) : undefined };
}
