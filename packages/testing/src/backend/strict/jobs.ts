import type { Job, JobBatchThumbnailsParams } from "@inoue-ai/core";
import { resolve } from "../contract.ts";
import { TaskBoard } from "../handlers/task-board.ts";
import { buyJob, cancelJob } from "./job-queue.ts";
import { checkInput, checkJobType, engineJobTypes } from "./job-types.ts";
import { listOf } from "./lists.ts";
import type { ListCall, StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

type ById = StrictCall<{ job_id: string }>;

/** The routes that start jobs for credits, and those that show a user only some of them. */
export function strictJobHandlers(world: StrictWorld): StrictHandlers {
  const { state, shared } = world;
  const jobs = new TaskBoard(state, state.jobs, "job");

  const generateWith =
    (engine: string) =>
    (call: StrictCall<{ job_type: string }>): Job => {
      const { body, operation } = call;
      checkJobType(body.job_type, "body.job_type", engine);
      checkInput(body, engine, Object.keys(resolve(operation.body ?? {}).properties ?? {}));
      return buyJob(world, call, { job_type: body.job_type, input_json: body });
    };

  return {
    ...Object.fromEntries(
      Object.keys(engineJobTypes).map((method) => [`vision.${method}`, generateWith(method.toLowerCase())]),
    ),

    "jobs.cancel": ({ body }: ById) => cancelJob(world, body.job_id),

    "jobs.retry"(call: ById) {
      const { job_type, model_id, input_json } = jobs.ended(call.body.job_id);
      checkJobType(job_type, "the job's type");
      return buyJob(world, call, { job_type, model_id, input_json });
    },

    /** A job has no organisation of its own, so `org_id` goes by its user's. */
    "jobs.list"({ parameters: { org_id, ...parameters }, ...call }: ListCall) {
      const { view } = call;
      const isInOrg = (userId: string | null): boolean =>
        view.sees({ owner_org_id: String(org_id) }) &&
        state.members.get(String(org_id))?.includes(userId ?? "") === true;
      const isListed = ({ requested_by_user_id: userId }: Job): boolean =>
        org_id ? isInOrg(userId) : view.seesWorkOf(userId);
      return listOf([...state.jobs.values()].filter(isListed), { ...call, parameters });
    },

    "jobs.outputThumbnails"({ body, view }: StrictCall<JobBatchThumbnailsParams>) {
      const firstOutputs = (body.job_ids ?? []).flatMap((id) => {
        const job = state.jobs.get(id);
        const [asset] = (state.outputs.get(id) ?? []).flatMap((assetId) => state.assets.get(assetId) ?? []);
        return job && asset && view.seesWorkOf(job.requested_by_user_id) ? [[id, asset]] : [];
      });
      return Object.fromEntries(firstOutputs);
    },

    /** What your own worker makes is the job's user's, as the runner's outputs are. */
    "internal.complete"(call) {
      const answer = shared["internal.complete"]?.(call);
      const owner = { origin_type: "job", owner_user_id: jobs.get(call.id).requested_by_user_id };
      for (const id of state.outputs.get(call.id) ?? []) Object.assign(state.assets.get(id) ?? {}, owner);
      return answer;
    },
  };
}
