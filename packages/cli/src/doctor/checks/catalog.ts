import type { Enums, RateCardEntry } from "@inoue-ai/core";
import { engineOf, valuesOf } from "../contract.ts";
import { differs, holds, unchecked, type Verdict } from "../findings.ts";
import { creditsOf } from "../job-fields.ts";
import type { Session } from "../session.ts";
import type { Reply } from "./routes.ts";

/** What the Backend sells, by its own lists. */
export interface Catalog {
  /** The credits for each job type that the SDK knows, the Backend offers, and a budget could go by. */
  prices: Map<string, number>;
}

const unlisted = (what: string): Verdict =>
  unchecked(`\`system.enums\` lists no ${what}. Ask the Backend's owner for them.`);

/** Holds the SDK's vocabulary against `system.enums` and the rate cards. */
export async function checkCatalog(session: Session, replies: Map<string, Reply>): Promise<Catalog> {
  const { findings, traffic } = session;
  function dataOf<Data>(method: string): Data {
    const reply = replies.get(method) as Reply;
    if ("error" in reply) throw reply.error;
    return reply.data as Data;
  }
  const enums = (): Enums => dataOf("system.enums");
  const names = (list: unknown[]): string =>
    [...new Set(list.map((each) => traffic.privateText.name(each)))].join(", ");
  let offered = [...engineOf.keys()];
  const prices = new Map<string, number>();

  await findings.check("job-types", () => {
    const { job_types } = enums();
    if (!job_types?.length) return unlisted("job types");
    const missing = offered.filter((type) => !job_types.includes(type));
    offered = offered.filter((type) => job_types.includes(type));
    return missing.length > 0
      ? differs(`The Backend does not list ${missing.join(", ")}.`)
      : holds(`The Backend lists all ${offered.length} job types that \`generate\` knows.`);
  });

  await findings.check("job-statuses", () => {
    const { job_statuses } = enums();
    if (!job_statuses?.length) return unlisted("statuses");
    const known = valuesOf("JobStatus");
    const added = job_statuses.filter((status) => !known.includes(status));
    return added.length > 0
      ? differs(`A job can also be ${names(added)}.`)
      : holds("The SDK knows each status that a job can have.");
  });

  await findings.check("flux-options", () => {
    const { aspect_ratios, resolutions } = enums().flux_options;
    if (!aspect_ratios?.length || !resolutions?.length) return unlisted("options for Flux");
    const missing = [
      ...valuesOf("FluxAspectRatio").filter((value) => !aspect_ratios.includes(value)),
      ...valuesOf("FluxResolution").filter((value) => !resolutions.includes(value)),
    ];
    return missing.length > 0
      ? differs(`The Backend does not list ${missing.join(", ")} for Flux.`)
      : holds("The Backend lists each ratio and resolution that the types suggest.");
  });

  await findings.check("rate-cards", () => {
    const cards = dataOf<RateCardEntry[] | null>("credits.rateCards") ?? [];
    for (const type of offered) {
      const own = cards.filter(({ job_type }) => job_type === type);
      const costs = own.map((card) =>
        card.rate_unit === "credits" ? creditsOf(card.cost_credits) : Number.NaN,
      );
      // As a budget does, it goes by the highest of several cards.
      if (Math.min(...costs) >= 0 && Number.isFinite(Math.max(...costs)))
        prices.set(type, Math.max(...costs));
    }
    if (offered.length === 0) return unlisted("job type that the SDK knows");
    const unpriced = offered.filter((type) => !prices.has(type));
    if (unpriced.length === 0) return holds(`All ${offered.length} have a price in credits.`);
    const units = cards.filter((card) => unpriced.includes(card.job_type) && card.rate_unit !== "credits");
    const others = units.length > 0 ? ` Other units: ${names(units.map(({ rate_unit }) => rate_unit))}.` : "";
    return differs(`There is no price in credits for ${unpriced.join(", ")}.${others}`);
  });

  return { prices };
}
