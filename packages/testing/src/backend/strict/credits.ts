import { Paged, pageOf } from "../paging.ts";
import { invalidRequest } from "../validate.ts";
import { engineOf, jobTypes } from "./job-types.ts";
import { asCredits, type Charge, priceOf } from "./ledger.ts";
import { listOf, matching, orNull } from "./lists.ts";
import type { ListCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

export function creditHandlers({ ledger }: StrictWorld): StrictHandlers {
  const usageOf = (call: ListCall): Charge[] => matching(ledger.chargesOf(call.caller.id), call);

  return {
    "credits.rateCards": () =>
      jobTypes.map((job_type) => ({
        job_type,
        engine_type: engineOf(job_type),
        cost_credits: asCredits(priceOf(job_type)),
        rate_unit: "credits",
      })),

    "credits.wallet": ({ caller }) => ({
      user_id: caller.id,
      balance_credits: asCredits(ledger.balanceOf(caller.id)),
    }),

    "credits.usage": (call: ListCall) => listOf(ledger.chargesOf(call.caller.id), call),

    /** A cursor is the id of the charge that its page starts with. */
    "credits.usageByCursor"(call: ListCall) {
      const { parameters } = call;
      const all = usageOf(call);
      const start = parameters.cursor ? all.findIndex(({ id }) => id === parameters.cursor) : 0;
      if (start < 0)
        throw invalidRequest([{ location: "url.cursor", message: "is not a cursor of this list" }]);
      const { data, pagination } = pageOf(all.slice(start), { ...parameters, page: 1 });
      const page_size = Number(pagination?.page_size);
      const next_cursor = all[start + page_size]?.id;
      return new Paged(data, { page_size, next_cursor, has_more: next_cursor !== undefined });
    },

    "credits.usageSeries"(call: ListCall) {
      const totals = new Map<string, number>();
      for (const { created_at, cost_credits } of usageOf(call).reverse()) {
        const date = String(created_at).slice(0, "yyyy-mm-dd".length);
        totals.set(date, (totals.get(date) ?? 0) + Number(cost_credits));
      }
      return orNull([...totals].map(([date, total]) => ({ date, total: asCredits(total) })));
    },
  };
}
