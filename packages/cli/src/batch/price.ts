import { generateAll, type Quote, type QuoteOptions, quote, SdkError, UsageError } from "@inoue-ai/core";
import { sentenceOf } from "../errors.ts";
import { toInput } from "../input/input-reader.ts";
import { quoted } from "../terminal/text.ts";
import type { Orders } from "./earlier-runs.ts";
import type { Problems } from "./problems.ts";
import type { Result } from "./results.ts";
import type { ReportReference } from "./stages.ts";

/** Stands for an output that does not exist yet. No price depends on it. */
const futureAsset = "00000000-0000-4000-8000-000000000000";
const checksAtOnce = 8;
const changed = (key: string): string =>
  `${quoted(key)} has changed since it was ordered. Undo that, or give it a new key.`;

/** The most that is left to pay, and the counts of rows. It refuses a key whose input has changed. */
export async function priceOf(
  { client, folder: { journal }, signal }: Orders,
  results: Map<string, Result>,
  { retryFailed, problems }: { retryFailed: number | undefined; problems: Problems },
): Promise<Quote> {
  const outputOf = (key: string): string => results.get(key)?.outputs?.[0] ?? futureAsset;
  async function quoteOf(group: Result[], options: QuoteOptions): Promise<Quote> {
    const items = group.map(({ row: { key, draft } }) => ({ key, input: toInput(draft, outputOf) }));
    return quote(client, items, { ...options, journal, signal }).catch((error: unknown) => {
      const [, number, message] = /^item (\d+): (.*)/s.exec(sentenceOf(error)) ?? [];
      const row = group[Number(number) - 1]?.row;
      if (error instanceof UsageError && row && message)
        problems.add({
          row: row.number,
          message: message.includes("for another input") ? changed(row.key) : message,
        });
      problems.throwIfAny();
      throw error;
    });
  }
  // A batch of no items orders nothing, but refuses another user's journal as a real one would.
  await generateAll(client, [], { journal, signal }).next();
  // With retryFailed, a quote asks the Backend about each job. That is spared for the rows that are done.
  const all = [...results.values()];
  const done = await quoteOf(
    all.filter(({ status }) => status === "succeeded"),
    {},
  );
  const rest = await quoteOf(
    all.filter(({ status }) => status !== "succeeded"),
    { retryFailed },
  );
  return { ...rest, ordered: rest.ordered + done.ordered };
}

/** Reports each asset's id, in a row that is still to order, that the Backend does not know. */
export async function checkAssets(
  { client, signal }: Orders,
  results: Result[],
  report: ReportReference,
): Promise<void> {
  const uses = results.flatMap(({ row, status }) =>
    Object.entries(status === "not_started" ? row.draft.references : {}).flatMap(([field, list]) =>
      list.flatMap(({ kind, id }) => (kind === "asset" ? [{ row, field, id }] : [])),
    ),
  );
  const unknown = new Set<string>();
  const ids = new Set(uses.map(({ id }) => id)).values();
  async function checkRest(): Promise<void> {
    for (const id of ids) {
      await client.assets.getUrl(id, { signal }).catch((error: unknown) => {
        if (!(error instanceof SdkError)) throw error;
        // Any other refusal of a link says nothing about the asset's use as a reference.
        if (error.status === 404) unknown.add(id);
      });
    }
  }
  await Promise.all(Array.from({ length: checksAtOnce }, checkRest));
  for (const { row, field, id } of uses)
    if (unknown.has(id)) report(row, field, `You have no asset with the id ${id}.`);
}
