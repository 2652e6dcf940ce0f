import type { ScheduleEntry } from "@inoue-ai/core";
import { listOf, visibleOf } from "./lists.ts";
import { ownerOf } from "./store.ts";
import type { ListCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

/** Who sees which entry of the schedule. */
export function strictScheduleHandlers({ state, store, shared }: StrictWorld): StrictHandlers {
  /** A worker has no calendar of its own, so an entry that would be its own goes to the model's owner. */
  const forModelsOwner =
    (name: string): StrictHandlers[string] =>
    (call) => {
      const entry = shared[name]?.(call) as ScheduleEntry;
      const model = store.model.get(entry.model_id ?? "");
      if (!model || call.caller.role !== "worker" || entry.owner_user_id !== call.caller.id) return entry;
      return Object.assign(entry, ownerOf(model), { owner_type: model.owner_org_id ? "org" : "user" });
    };

  return {
    "schedule.list": (call: ListCall) => listOf(visibleOf(state.schedule, call), call),
    "schedule.create": forModelsOwner("schedule.create"),
    "internal.createScheduleEntry": forModelsOwner("internal.createScheduleEntry"),
  };
}
