import type { Enums, RateCardEntry } from "@inoue-ai/core";
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import type { FieldKind } from "../generated/engines.ts";
import { suggestion } from "../input/field-names.ts";
import {
  fieldFor,
  type JobKind,
  kindOf,
  knownJobTypes,
  needsPrompt,
  needsSource,
} from "../input/job-types.ts";
import { defaultsOf, rulesOf } from "../input/options.ts";
import { takesAssets } from "../input/references.ts";
import { cited } from "../invocation.ts";
import { table } from "../terminal/table.ts";
import { amount, counted, quoted } from "../terminal/text.ts";

interface Field {
  /** The column that gives it. */
  name: string;
  kind: FieldKind | "reference";
  required: boolean;
  values: string[] | null;
  max: number | null;
  default: unknown;
}

const kindNames = {
  text: "text",
  texts: "a list",
  integer: "a whole number",
  number: "a number",
  boolean: "yes or no",
  json: "a list in JSON",
  reference: "a file, an asset's id or @key",
};

/** `inoue types` */
export async function types(context: Context): Promise<boolean> {
  const { signal } = context;
  const wanted = context.args[0]?.toLowerCase();
  const { client } = await context.connect();
  const [enums, cards] = await Promise.all([
    client.system.enums({ signal }),
    client.credits.rateCards({ signal }),
  ]);
  const offered = enums.job_types?.length ? enums.job_types : knownJobTypes();
  const summaryOf = (jobType: string) => ({
    job_type: jobType,
    engine: kindOf(jobType)?.engine ?? null,
    needs_reference: needsSource(jobType),
    ...priceOf((cards ?? []).filter((card) => card.job_type === jobType)),
  });

  if (wanted === undefined) {
    const all = offered.map(summaryOf);
    const known = all.filter(({ engine }) => engine);
    const others = all.filter(({ engine }) => !engine);
    const rows = [...known, ...others].map(({ job_type, engine, needs_reference, price }) => [
      job_type,
      price,
      engine ?? "not known",
      needs_reference ? "a reference" : "",
    ]);
    context.print(all, [
      ...table([["JOB TYPE", "PRICE", "ENGINE", "NEEDS"], ...rows]),
      `${cited("types TYPE")} shows a type's fields.`,
    ]);
    return true;
  }

  if (!offered.includes(wanted)) {
    const hint = suggestion(wanted, offered) || ` ${cited("types")} lists them.`;
    throw new CommandError(`The Backend has no job type ${quoted(wanted)}.${hint}`);
  }
  const summary = summaryOf(wanted);
  const kind = kindOf(wanted);
  const fields = kind ? fieldsOf(kind, enums) : [];
  const rows = fields.map((field) => [
    field.name,
    field.required ? "needed" : String(field.default ?? ""),
    takes(field),
  ]);
  context.print({ ...summary, fields }, [
    `${wanted}: ${summary.price}`,
    ...(kind
      ? table([["FIELD", "DEFAULT", "TAKES"], ...rows])
      : [
          "Its engine is not known, and so neither are its fields. To order it, name its engine in a field named engine.",
        ]),
  ]);
  return true;
}

/** A type may have a card for each of its options. `credits` is the highest, which is what a batch's price goes by. */
function priceOf(cards: RateCardEntry[]): { credits: number | null; price: string } {
  const costs = cards.map(({ cost_credits }) => Number(cost_credits || Number.NaN));
  if (cards.length === 0 || !costs.every(Number.isFinite))
    return { credits: null, price: "no price is given" };
  if (cards.some(({ rate_unit }) => rate_unit !== "credits")) {
    const rates = cards.map(({ cost_credits, rate_unit }) => `${amount(cost_credits)} (${rate_unit})`);
    return { credits: null, price: [...new Set(rates)].join(", ") };
  }
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  return { credits: most, price: `${least < most ? `${amount(least)} to ` : ""}${counted(most, "credit")}` };
}

function fieldsOf(job: JobKind, enums: Enums): Field[] {
  const rules = rulesOf(enums, job.engine, job.jobType);
  const defaults = defaultsOf(job.engine, job.jobType, {});
  const source = fieldFor(job, "reference");
  const fields = Object.entries(job.fields).map(([field, kind]): Field => {
    const rule = rules[field];
    return {
      name: field === source ? "reference" : field,
      kind: takesAssets(field) ? "reference" : kind,
      required: field === source ? needsSource(job.jobType) : field === "prompt" && needsPrompt(job),
      values: Array.isArray(rule) && rule.length > 0 ? rule : null,
      max: typeof rule === "number" && rule > 0 ? rule : null,
      default: defaults[field] ?? null,
    };
  });
  const rank = ({ name }: Field): number => ["reference", "prompt"].indexOf(name);
  return fields.filter(({ name }) => name !== "job_type").sort((left, right) => rank(right) - rank(left));
}

function takes({ kind, values, max }: Field): string {
  return values ? values.join(", ") : `${kindNames[kind]}${max ? `, at most ${max}` : ""}`;
}
