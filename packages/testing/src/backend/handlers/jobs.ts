import type { AssetPublic, Job } from "@inoue-ai/core";
import { pageOf } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import { record } from "../samples.ts";
import { now } from "../state.ts";
import { type Call, filtered, type Handlers, type ListQuery, type World } from "./handler.ts";
import { TaskBoard } from "./task-board.ts";

const engines = ["flux", "grok", "kling", "nanoBanana", "seedream", "topaz", "wan"];

/** The routes with which users start and follow jobs. */
export function jobHandlers({ state, seed }: World): Handlers {
  const jobs = new TaskBoard(state, state.jobs, "job");

  const enqueue =
    (engine_type: string) =>
    ({ body, caller }: Call<{ job_type: string }>): Job =>
      seed.job({ engine_type, job_type: body.job_type, input_json: body, requested_by_user_id: caller.id });

  return {
    ...Object.fromEntries(engines.map((engine) => [`vision.${engine}`, enqueue(engine)])),

    "jobs.get": ({ id }) => jobs.get(id),
    "jobs.history": ({ id }) => state.jobHistory.get(jobs.get(id).id) ?? null,

    "jobs.list"({ parameters }: Call<never, ListQuery>) {
      const fields = {
        status: "status",
        type: "job_type",
        engine_type: "engine_type",
        model_id: "model_id",
      } as const;
      return pageOf(filtered(state.jobs, parameters, fields, "created_at"), parameters);
    },

    "jobs.outputs": ({ id }) =>
      (state.outputs.get(jobs.get(id).id) ?? []).flatMap((assetId) => {
        const asset = state.assets.get(assetId);
        if (!asset) return [];
        const { asset_type, storage_key, storage_url, created_at } = asset;
        const known = { id: assetId, asset_type, storage_key: storage_key ?? "", storage_url, created_at };
        return record<AssetPublic>("AssetPublicResponse", known);
      }),

    "jobs.cancel"({ body }: Call<{ job_id: string }>) {
      const job = jobs.get(body.job_id);
      if (job.status === "canceled") return job;
      if (job.status !== "queued" && job.status !== "running") {
        throw new Refusal(409, `the job has ${job.status}`);
      }
      return jobs.move(job, "canceled", { finished_at: now() });
    },

    "jobs.retry"({ body }: Call<{ job_id: string }>) {
      const { status, job_type, engine_type, model_id, input_json } = jobs.get(body.job_id);
      if (status !== "failed" && status !== "canceled") throw new Refusal(409, `the job is ${status}`);
      return seed.job({ job_type, engine_type, model_id, input_json });
    },
  };
}
