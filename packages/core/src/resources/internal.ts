import type { Caller } from "../call/caller.ts";
import { ensure } from "../checks/values.ts";
import { SdkError, TransportError } from "../errors.ts";
import type { InternalMethods } from "../generated/resources/internal.ts";
import type { WorkerRecord, WorkerRegisterParams, WorkerStatus } from "../generated/schemas.ts";
import type { AdminCallOptions, BootstrapCallOptions, CallOptions } from "../options.ts";

/** `client.internal`: the routes for workers. */
export interface InternalResource
  extends Omit<InternalMethods, "registerWorker" | "workerToken" | "setWorkerStatus"> {
  /**
   * Registers a worker. If it is registered already (409), that is a success with no record to return.
   *
   * `POST /internal/workers/register`
   */
  registerWorker(params: WorkerRegisterParams, options: AdminCallOptions): Promise<WorkerRecord | undefined>;
  /**
   * Mints the worker's JWT.
   *
   * `POST /internal/workers/token`
   */
  workerToken(workerId: string, options: BootstrapCallOptions): Promise<string>;
  /**
   * Reports the status of the worker whose token the client has. This is the worker's heartbeat.
   *
   * `POST /internal/workers/me/status`
   */
  setWorkerStatus(status: WorkerStatus, options?: CallOptions): Promise<unknown>;
}

export function extendInternal(methods: InternalMethods, caller: Caller): Partial<InternalResource> {
  return {
    async registerWorker(params, options) {
      // Without an id, each request that arrives registers another worker.
      const safeOptions = params?.id ? options : { ...options, retry: false as const };
      try {
        return await methods.registerWorker(params, safeOptions);
      } catch (error) {
        if (error instanceof SdkError && error.status === 409) return undefined;
        throw error;
      }
    },

    async workerToken(workerId, options) {
      ensure(typeof workerId === "string" && workerId, "workerId must be a non-empty string");
      const traceId = caller.traceId(options?.traceId);
      const token = (await methods.workerToken({ worker_id: workerId }, { ...options, traceId }))
        ?.worker_token;
      if (typeof token === "string" && token) return token;
      throw new TransportError({
        code: "invalid_response",
        message: "the answer has no worker_token",
        traceId,
      });
    },

    async setWorkerStatus(status, options) {
      ensure(typeof status === "string" && status, 'status must be a string, such as "active"');
      return methods.setWorkerStatus({ status }, options);
    },
  };
}
