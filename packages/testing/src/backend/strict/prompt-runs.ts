import { randomUUID } from "node:crypto";
import type { Job, PromptRunCreateParams } from "@inoue-ai/core";
import { find, Refusal } from "../refusal.ts";
import { buyJob } from "./job-queue.ts";
import { checkJobType } from "./job-types.ts";
import { listOf, visibleOf } from "./lists.ts";
import { findSeen } from "./references.ts";
import { insert, ownedBy, type Stored } from "./store.ts";
import type { ListCall, StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

/** A prompt run is one job, in a pipeline of one step. Both have the job's status. */
export function promptRunHandlers(world: StrictWorld): StrictHandlers {
  const { state, store } = world;
  const runs = store["prompt run"];
  const jobOf = (run: Stored): Job => find(state.jobs, String(run.job_id), "job");

  function show(run: Stored): Stored {
    const { status, finished_at, updated_at } = jobOf(run);
    return { ...run, status, finished_at, updated_at };
  }

  const modelRuns = (call: ListCall): unknown =>
    listOf(
      visibleOf(runs, call)
        .filter(({ model_id }) => model_id === call.id)
        .map(show),
      call,
    );

  return {
    "prompts.getRun": ({ id, view }) => show(findSeen(runs, id, "prompt run", view)),
    "prompts.listRuns": (call: ListCall) => listOf(visibleOf(runs, call).map(show), call),
    "prompts.modelRuns": modelRuns,
    "models.listRuns": modelRuns,

    "prompts.run"(call: StrictCall<PromptRunCreateParams>) {
      const { body, caller } = call;
      const { job_type, model_id, idempotency_key } = body;
      checkJobType(job_type, "body.job_type", body.engine_type);
      const model = find(store.model, model_id, "model");
      const version = find(store["prompt version"], body.prompt_version_id, "prompt version");
      const template = find(store["prompt template"], String(version.template_id), "prompt template");

      const input_json = { prompt: body.resolved_prompt_text, ...body.engine_params_json, ...body.job_input };
      const sources = { template_id: template.id, template_title: String(template.title) };
      const pipeline_run_id = randomUUID();
      const job = buyJob(world, call, { job_type, model_id, input_json, pipeline_run_id, ...sources });
      const made = { job_id: job.id, job_input_json: input_json, pipeline_run_id, step_id: randomUUID() };
      const owner = { ...ownedBy(caller.id, model.owner_org_id), created_by_user_id: caller.id };
      const run = show(insert(runs, { ...body, ...sources, ...made, ...owner }));
      job.prompt_run_id = run.id;
      return {
        job: { ...job, idempotency_key },
        prompt_run: run,
        pipeline_run: { ...run, id: pipeline_run_id },
      };
    },

    "jobs.pipeline"({ id, view }) {
      const run = [...runs.values()].find((one) => one.pipeline_run_id === id && view.sees(one));
      if (!run) throw new Refusal(404, "pipeline not found");
      const { job_type: name, status, started_at: startedAt, finished_at: endedAt } = jobOf(run);
      return { id, steps: [{ id: run.step_id, name, status, startedAt, endedAt }] };
    },
  };
}
