import type { WorkerRegisterParams, WorkerStatusParams, WorkerTokenParams } from "@inoue-ai/core";
import { find, Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import type { Call, Handlers, World } from "./handler.ts";

export function workerHandlers({ state, seed, tokens }: World): Handlers {
  return {
    "internal.registerWorker"({ body }: Call<WorkerRegisterParams>) {
      if (body.id && state.workers.has(body.id)) throw new Refusal(409, "worker already registered");
      return seed.worker(body);
    },

    async "internal.workerToken"({ body }: Call<WorkerTokenParams>) {
      const { id } = find(state.workers, body.worker_id, "worker");
      return { worker_token: await tokens.sign({ id, role: "worker" }) };
    },

    "internal.setWorkerStatus"({ body: { status }, caller }: Call<WorkerStatusParams>) {
      if (status !== "active" && status !== "disabled") {
        throw new Refusal(422, "status must be active or disabled");
      }
      return Object.assign(find(state.workers, caller.id, "worker"), { status, updated_at: now() });
    },
  };
}
