import type { Job, Wallet } from "../generated/schemas.ts";
import { retrying } from "../ordering/call/backoff.ts";
import type { OrderCall } from "../ordering/call/order-call.ts";
import { costOf } from "../ordering/protocol/order.ts";
import { clockSlackMs, dayMs } from "../ordering/protocol/request-times.ts";
import { readUsage } from "../ordering/search/job-listing.ts";

/** It gives NaN if the wallet cannot be read. */
async function readBalance(call: OrderCall): Promise<number> {
  const read = (): Promise<{ data: Wallet | undefined }> =>
    call.client.request("GET", "/v1/credits/wallet", { ...call.options, retry: false });
  const answer = await retrying(read, call, 4).catch(() => undefined);
  return Number(answer?.data?.balance_credits || Number.NaN);
}

/**
 * For a Backend that shows no cost on a job. It reads the wallet before an order, and gives the function that tells
 * the job's cost afterwards. No other order of the batch may be out meanwhile.
 */
export async function watchWallet(
  call: OrderCall,
  price: number,
): Promise<(job: Job) => Promise<number | undefined>> {
  const before = await readBalance(call);
  const from = Date.now() + (call.account.skew?.[0] ?? 0) - clockSlackMs;
  return async ({ id }) => {
    const drop = Number((before - (await readBalance(call))).toFixed(6));
    if (!(drop > price)) return undefined;
    // Someone else may have spent meanwhile. If the job's own charge is listed, that is exact.
    const usage = await readUsage((request) => request(call.options), call, [from, from + dayMs]).catch(
      () => [],
    );
    const charge = usage.find(({ job_id }) => job_id === id);
    return (charge && costOf(charge)) || drop;
  };
}
