import type { ClientWith } from "../../client/create-client.ts";
import { SdkError } from "../../errors.ts";
import type { Job, UsageRecord } from "../../generated/schemas.ts";
import type { CallOptions } from "../../options.ts";
import type { Page } from "../../paging/page.ts";
import { failureKind, outageKinds } from "../../retry/failure-kind.ts";
import type { Requester } from "../call/backoff.ts";
import {
  type Ask,
  creationOf,
  idOf,
  type Lister,
  type Listing,
  type Made,
  type Span,
} from "../protocol/order.ts";
import { clockSlackMs, dayMs } from "../protocol/request-times.ts";

const page_size = 100;
/** After this many readings in a row at which the usage list alone failed, it is taken to be broken. */
const mostUsageFailures = 3;

export const queryOf = ([from, to]: Span): { start: Date; end: Date } => ({
  start: new Date(from),
  end: new Date(to),
});

/** Gives the items, oldest first. A list's order is not published, so one can slip between two pages. The count shows that. */
export async function readWhole<Item extends Made>(
  ask: Ask,
  list: (options: CallOptions) => Promise<Page<Item>>,
): Promise<Listing<Item>> {
  const items = new Map<string, Item>();
  const first = await ask(list);
  for (let page: Page<Item> | undefined = first; page; ) {
    for (const item of page.items) items.set(item.id, item);
    page = page.hasNext ? await ask(page.next) : undefined;
  }
  const gap = items.size < (first.total ?? 0) ? "the list shows fewer than it counts" : undefined;
  return { found: oldestFirst(items.values()), gap };
}

/** The usage records of a span. It asks through `request`, so that it needs no `credits` resource. */
export async function readUsage(ask: Ask, { client }: Requester, span: Span): Promise<UsageRecord[]> {
  const records = new Map<string, UsageRecord>();
  for (let page = 1; records.size > (page - 2) * page_size; page++) {
    const query = { ...queryOf(span), page, page_size };
    const { data } = await ask((options) =>
      client.request<{ items?: UsageRecord[] }>("GET", "/v1/credits/usage", { ...options, query }),
    );
    const items = data?.items ?? [];
    for (const record of items) records.set(record.id, record);
    if (items.length < page_size) break;
  }
  return [...records.values()];
}

/**
 * Looks for jobs in `jobs.list`, and at a final look in `credits.usage` too. Whatever either shows exists. But their
 * silence counts only if the same query shows a job that is known to exist.
 */
export function jobLister(user: string | undefined): Lister {
  let charged = new Map<string, Job>();
  let usageFailures = 0;

  return async (wanted, ask, call) => {
    const { jobs } = call.client as ClientWith<"jobs">;
    const read = (span: Span): Promise<Listing<Job>> =>
      readWhole(ask, (options) => jobs.list({ ...queryOf(span), page_size }, options));
    const finals = wanted.filter(({ isFinal }) => isFinal);
    // Of the jobs that we made, the newest says most about whether the list is late. A very old one may have been deleted.
    const [known] = finals
      .flatMap(({ knownJob, span }) => (knownJob && knownJob.created > span[0] - dayMs / 2 ? knownJob : []))
      .sort((left, right) => right.created - left.created);

    async function isQueryProven(): Promise<boolean> {
      const [any] = known ? [] : (await ask((options) => jobs.list({ page_size: 1 }, options))).items;
      const [id, created] = known ? [known.id, known.created] : [any?.id, any && creationOf(any)?.[0]];
      if (!created) return false;
      const { found } = await read([created - clockSlackMs, created + clockSlackMs]);
      return found.some((job) => job.id === id);
    }
    const isProven = finals.length === 0 || (await isQueryProven());
    // An unproven query gets room for any time zone.
    const widen = ([from, to]: Span): Span =>
      isProven ? [from, to] : [from - 1.5 * dayMs, Math.max(to, known?.created ?? 0) + 1.5 * dayMs];

    // The charges come first, so that a new job has had the most time to reach the list.
    const usage: UsageRecord[] = [];
    try {
      for (const span of joined(finals.map(({ span }) => widen(span))))
        usage.push(...(await readUsage(ask, call, span)));
      if (finals.length > 0) usageFailures = 0;
    } catch (error) {
      // A user may not be allowed to read them.
      const mayPass = outageKinds.includes(failureKind(error)) && ++usageFailures < mostUsageFailures;
      if (mayPass || call.deadline.reason) throw error;
    }

    const found = new Map<string, Job>();
    let gap: string | undefined;
    for (const span of joined(wanted.map(({ span, isFinal }) => (isFinal ? widen(span) : span)))) {
      const listing = await read(span);
      for (const job of listing.found) found.set(job.id, job);
      gap ??= listing.gap;
    }
    if (gap) return { found: oldestFirst(found.values()), gap };
    const isLate = known && !isProven && !found.has(known.id);

    const unlisted = usage.filter(({ job_id, user_id, created_at }) => {
      const time = creationOf({ created_at })?.[1] ?? Infinity;
      const isOurs = (idOf(user_id) ?? user) === user;
      return (
        isOurs && idOf(job_id) && !found.has(job_id as string) && finals.some(({ span }) => time >= span[0])
      );
    });
    const earlier = charged;
    charged = new Map();
    for (const id of unlisted.map(({ job_id }) => job_id as string)) {
      try {
        charged.set(id, earlier.get(id) ?? (await ask((options) => jobs.get(id, options))));
      } catch (error) {
        if (!(error instanceof SdkError && error.code === "not_found")) throw error;
        gap = `credits were taken for the job ${id}, which the Backend does not show`;
      }
    }
    const lateness = isLate ? `the list lacks the job ${known.id}, which exists` : undefined;
    return { found: oldestFirst([...found.values(), ...charged.values()]), gap, lateness };
  };
}

function oldestFirst<Item extends Made>(items: Iterable<Item>): Item[] {
  const dated = [...items].map((item) => ({ item, time: creationOf(item)?.[0] ?? 0 }));
  dated.sort((left, right) => left.time - right.time || (left.item.id < right.item.id ? -1 : 1));
  return dated.map(({ item }) => item);
}

/** Joins the spans that overlap. */
function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [from, to] of spans.sort((left, right) => left[0] - right[0])) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}
