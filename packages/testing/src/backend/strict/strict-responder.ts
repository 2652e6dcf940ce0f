import type { World } from "../handlers/handler.ts";
import { Paged } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import { type Responder, sharedHandlers } from "../responder.ts";
import { characterHandlers } from "./characters.ts";
import { creditHandlers } from "./credits.ts";
import { strictDownloadHandlers } from "./downloads.ts";
import { strictJobHandlers } from "./jobs.ts";
import { listOf, workspaceOf } from "./lists.ts";
import { memberHandlers } from "./members.ts";
import { promptRunHandlers } from "./prompt-runs.ts";
import { recordHandlers } from "./records.ts";
import { referenceCheck } from "./references.ts";
import { strictScheduleHandlers } from "./schedule.ts";
import { shape } from "./shape.ts";
import { createStore } from "./store.ts";
import type { ListCall, StrictHandlers, StrictWorld } from "./strict-world.ts";
import { systemHandlers } from "./system.ts";
import { View } from "./view.ts";
import { workflowHandlers } from "./workflows.ts";

/** Answers from state alone: it checks a call's ids, handles it, and gives the result the contract's shape. */
export function strictResponder(
  base: World,
  parts: Pick<StrictWorld, "ledger" | "steering" | "runner">,
): Responder {
  const world: StrictWorld = { ...base, ...parts, store: createStore(), shared: sharedHandlers(base) };
  const handlers = strictHandlers(world);
  const checkReferences = referenceCheck(world);

  return async (routed) => {
    const { operation, caller } = routed;
    const handler = handlers[operation.name];
    if (!handler) {
      const remedy = `answer it with backend.stub("${operation.name}", data)`;
      const message = `the strict local Backend keeps no state for ${operation.name}: ${remedy}`;
      throw new Refusal(501, message, undefined, "not_implemented");
    }
    const call = { ...routed, view: new View(world.state, caller) };
    if (!operation.path.startsWith("/internal/")) checkReferences(call);
    const { data, pagination } = Paged.from(await handler(call));
    return new Paged(shape(operation.data, data), pagination);
  };
}

function strictHandlers(world: StrictWorld): StrictHandlers {
  const { state, store, shared } = world;
  const records = recordHandlers(store);
  return {
    ...shared,
    "assets.list": (call: ListCall) => listOf(workspaceOf(state.assets, call), call),
    ...strictScheduleHandlers(world),
    ...records,
    ...memberHandlers(world, records),
    ...creditHandlers(world),
    ...strictJobHandlers(world),
    ...strictDownloadHandlers(world),
    ...workflowHandlers(world),
    ...promptRunHandlers(world),
    ...characterHandlers(world),
    ...systemHandlers(),
  };
}
