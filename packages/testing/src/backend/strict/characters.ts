import type { CharacterGenerationParams } from "@inoue-ai/core";
import { engineOptions } from "../contract.ts";
import { queueJob } from "./job-queue.ts";
import { checkCount, checkJobType } from "./job-types.ts";
import { insert, ownedBy } from "./store.ts";
import type { StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

/** Ours, to keep a slip from filling the memory. The Backend's limit is not published. */
const mostJobs = 100;

/** A character creation has no status of its own: it is its jobs that end. */
export function characterHandlers(world: StrictWorld): StrictHandlers {
  const { store, ledger, steering } = world;

  return {
    "models.createCharacterCreation"(call: StrictCall<CharacterGenerationParams>) {
      const { generation, ...fields } = call.body;
      const { job_type, jobs_count, num_images_per_job: num_images, ...options } = generation;
      checkJobType(job_type, "body.generation.job_type");
      checkCount(jobs_count, "body.generation.jobs_count", mostJobs);
      checkCount(num_images, "body.generation.num_images_per_job", engineOptions.nanobanana.max_num_images);
      const jobTypes = Array.from({ length: jobs_count || 1 }, () => job_type);
      ledger.ensure(call.caller.id, jobTypes);

      const input_json = { ...options, job_type, prompt: fields.prompt_text, num_images };
      const order = { job_type, model_id: fields.model_id || null, input_json };
      const outcomes = jobTypes.map(() => steering.choose(call.request));
      const jobs = outcomes.map((outcome) => queueJob(world, call, order, outcome));
      const job_ids = jobs.map(({ id }) => id);
      const creation = insert(store["character creation"], {
        ...fields,
        ...ownedBy(call.caller.id, fields.owner_org_id),
        generation_json: generation,
        job_type,
        job_ids,
        jobs_count: jobs.length,
        latest_job_id: job_ids.at(-1),
      });
      return { creation, jobs };
    },
  };
}
