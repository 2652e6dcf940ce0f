import type { Caller } from "../call/caller.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import { failureFields, type Log } from "../observability/log.ts";
import type { InternalResource } from "../resources/internal.ts";
import { mayPass } from "../task/task-failures.ts";
import type { RecoveryOptions } from "./types.ts";

/** What the parts of one recovery share: its client, its options, and its log. */
export class RecoveryContext {
  constructor(
    readonly internal: InternalResource,
    readonly caller: Caller,
    readonly options: RecoveryOptions<Job> & { livenessSeconds: number },
    /** Fires when the recovery has stopped. */
    readonly signal: AbortSignal,
  ) {}

  get livenessMs(): number {
    return this.options.livenessSeconds * 1000;
  }

  readonly log: Log = (level, event, fields) =>
    this.caller.settings.log?.(level, event, { operation: "recovery", ...fields });

  report(error: unknown): void {
    if (this.signal.aborted) return;
    this.log("error", "recovery.error", failureFields(error));
    notify(() => this.options.onError?.(error as Error));
  }

  /** The admin token cannot read a job, so this gives nothing unless the client has a worker. */
  async readJob(jobId: string): Promise<Job | undefined> {
    if (!this.caller.credentials.worker) return undefined;
    return this.internal.getJob(jobId, { signal: this.signal });
  }

  /** As `readJob`, but it throws only an error that may pass. */
  readJobIfShown(jobId: string): Promise<Job | undefined> {
    return this.readJob(jobId).catch((error: unknown) => {
      if (mayPass(error)) throw error;
      return undefined;
    });
  }
}
