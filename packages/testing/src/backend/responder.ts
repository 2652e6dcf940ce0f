import type { Operation } from "./contract.ts";
import { assetHandlers } from "./handlers/assets.ts";
import { downloadHandlers } from "./handlers/downloads.ts";
import type { Call, Handlers, World } from "./handlers/handler.ts";
import { jobHandlers } from "./handlers/jobs.ts";
import { loginHandlers } from "./handlers/login.ts";
import { scheduleHandlers } from "./handlers/schedule.ts";
import { taskHandlers } from "./handlers/tasks.ts";
import { workerHandlers } from "./handlers/workers.ts";
import { sampleAnswer } from "./paging.ts";
import type { ReceivedRequest } from "./received-request.ts";

/** A call, with the route and the request that it came by. */
export interface RoutedCall<Body = never, Parameters = never> extends Call<Body, Parameters> {
  operation: Operation;
  request: ReceivedRequest;
  /** The path's ids, in order. */
  ids: string[];
}

/** Gives the envelope's data for a call, or throws a `Refusal`. */
export type Responder = (call: RoutedCall) => unknown;

/** The routes that keep state, with `strict` or without. */
export function sharedHandlers(world: World): Handlers {
  return {
    ...workerHandlers(world),
    ...loginHandlers(world),
    ...scheduleHandlers(world),
    ...taskHandlers(world),
    ...jobHandlers(world),
    ...downloadHandlers(world),
    ...assetHandlers(world),
  };
}

/** Answers from a handler where one keeps state, and with sample data otherwise. */
export function sampleResponder(world: World): Responder {
  const handlers = sharedHandlers(world);
  return (call) => {
    const handler = handlers[call.operation.name];
    return handler ? handler(call) : sampleAnswer(call.operation, call.parameters);
  };
}
