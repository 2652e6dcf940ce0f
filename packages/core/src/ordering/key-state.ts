import { ensure } from "../checks/values.ts";
import type { ClientWith } from "../client/create-client.ts";
import type { CallOptions } from "../options.ts";
import { checkCall, withCall } from "./call/order-call.ts";
import { type OrderOptions, orderOptions } from "./options.ts";
import { costOf } from "./protocol/order.ts";
import { keyOf, type OrderRecord } from "./stores/records.ts";

/** Names a key, and the `store` or the `journal` that has it. If you order with a `settleMs`, give the same here. */
export interface OrderKey extends CallOptions, Pick<OrderOptions, "store" | "journal" | "settleMs"> {
  key: string | number;
}

/** How a key stands. */
export type FoundOrder =
  | { state: "none" | "ordering"; jobId?: undefined; reason?: undefined }
  | { state: "ordered"; jobId: string; reason?: undefined }
  | { state: "in_doubt"; jobId?: undefined; reason: string };

/**
 * Reads how a key stands. It never orders, and makes no request to the Backend. A key that is `in_doubt` may have
 * been paid for: order it again under the same key, which looks for its job first, or call {@link resolveOrder}.
 */
export async function findOrder(client: ClientWith<never>, options: OrderKey): Promise<FoundOrder> {
  checkCall(client, [], "findOrder", options ?? {}, orderOptions);
  keyOf(options?.key);
  return withCall(client, "findOrder", options, async ({ view, settleMs }) =>
    stateOf(await view.read(), settleMs),
  );
}

/**
 * Settles a key that is `in_doubt` by hand. `jobId` names its job, or is `null` if you have made sure that there is
 * none, so that the key is ordered again by its next call.
 */
export async function resolveOrder(
  client: ClientWith<"jobs">,
  options: OrderKey & { jobId: string | null },
): Promise<void> {
  checkCall(client, ["jobs"], "resolveOrder", options ?? {}, { ...orderOptions, jobId: true });
  const key = keyOf(options?.key);
  const { jobId } = options;
  ensure(
    jobId === null || (typeof jobId === "string" && jobId),
    "jobId must be a job's id, or null if there is no job",
  );

  await withCall(client, "resolveOrder", options, async (call) => {
    const { view, ledger } = call;
    for (await view.read(); ; ) {
      const { input, job_type, pictures, retries, request } = view.record;
      const found = stateOf(view.record, call.settleMs);
      if (jobId ? found.jobId?.toLowerCase() === jobId.toLowerCase() : found.state === "none") return;
      const why = {
        none: "has no order",
        ordering: "is still being ordered",
        ordered: `has the job ${found.jobId}`,
      };
      ensure(
        found.state === "in_doubt",
        `the key "${key}" is not in doubt: it ${why[found.state as "none"]}`,
      );

      let outcome: OrderRecord = { state: "not_ordered" };
      if (jobId) {
        // An order with no job type is for an entry of the schedule, which no route reads alone.
        const job = job_type ? await client.jobs.get(jobId, call.options) : undefined;
        const id = job?.id ?? jobId;
        const owner = await view.claim(id, { key, at: request?.at, adopted_from: request?.at });
        ensure(owner?.key === key, `the job ${id} belongs to the key "${owner?.key}"`);
        outcome = { state: "ordered", job: id, credits: (job && costOf(job)) || undefined };
      }
      const earlierFailure = ledger.failure;
      await view.replace({ ...outcome, input, job_type, pictures, retries });
      // An order can spare the entry of its outcome, since a later run searches. Here that entry is the whole work.
      if (ledger.failure !== earlierFailure) throw ledger.failure?.error;
    }
  });
}

function stateOf({ state, job, request, doubt }: OrderRecord, settleMs: number): FoundOrder {
  if (state === "ordered") return { state, jobId: job as string };
  if (!request) return { state: "none" };
  if (doubt) return { state: "in_doubt", reason: doubt };
  // A call that lives has its answer by then, or has ended its search, unless the Backend is away.
  if (Date.now() < request.at + request.timeout_ms + 2 * settleMs) return { state: "ordering" };
  const reason =
    "its call has not had an answer, and may have stopped: order it again under the same key, which looks for the job";
  return { state: "in_doubt", reason };
}
