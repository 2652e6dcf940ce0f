import type { ClientWith } from "../../client/create-client.ts";
import type { SdkError } from "../../errors.ts";
import type { Job, UsageRecord } from "../../generated/schemas.ts";
import type { PagePromise } from "../../paging/page.ts";
import { mayPassInTime } from "../../waiting/wait.ts";
import type { OrderCall } from "../call/order-call.ts";
import { creationOf, idOf, type Span } from "../protocol/order.ts";
import { clockSlackMs, dayMs } from "../protocol/request-times.ts";
import type { OrderRequest } from "../stores/journal.ts";

const page_size = 100;
/** After this many looks at which the usage list alone failed, it is taken to be broken. */
const mostUsageFailures = 3;

const queryOf = ([from, to]: Span): { start: Date; end: Date } => ({
  start: new Date(from),
  end: new Date(to),
});

/** A list's order is not published, so a record can slip between two pages. The count gives that away. */
export async function readWhole<Item extends { id: string }>(
  list: PagePromise<Item>,
): Promise<{ found: Item[]; gap?: string }> {
  const first = await list;
  const items = new Map<string, Item>();
  for await (const item of first) items.set(item.id, item);
  const found = [...items.values()];
  return found.length < (first.total ?? 0)
    ? { found, gap: "the list shows fewer than it counts" }
    : { found };
}

/** The usage records of a span. It asks through `request`, so that it needs no `credits` resource. */
export async function readUsage({ client, options }: OrderCall, span: Span): Promise<UsageRecord[]> {
  const records = new Map<string, UsageRecord>();
  for (let page = 1; records.size > (page - 2) * page_size; page++) {
    const query = { ...queryOf(span), page, page_size };
    const { data } = await client.request<{ items?: UsageRecord[] }>("GET", "/v1/credits/usage", {
      ...options,
      query,
    });
    const items = data?.items ?? [];
    for (const record of items) records.set(record.id, record);
    if (items.length < page_size) break;
  }
  return [...records.values()];
}

/**
 * Asks the Backend's witnesses which jobs it has made: the list of jobs, and the list of charges. Whatever one shows
 * exists. But the list's silence counts only if the same query shows a job that is known to exist.
 */
export class JobListing {
  readonly #call: OrderCall<ClientWith<"jobs">>;
  readonly #type: string;
  readonly #charged = new Map<string, Job>();
  #known: OrderRequest["known_job"];
  #lateness: string | undefined;
  #usageFailures = 0;

  constructor(call: OrderCall<ClientWith<"jobs">>, type: string, known: OrderRequest["known_job"]) {
    this.#call = call;
    this.#type = type;
    this.#known = known;
  }

  async list(span: Span, isFinal: boolean): Promise<{ found: Job[]; gap?: string | undefined }> {
    const { client, options, login } = this.#call;
    const read = (within: Span, type?: string): Promise<{ found: Job[]; gap?: string }> =>
      readWhole(client.jobs.list({ type, ...queryOf(within), page_size }, options));
    // A job that is younger than the lost one also shows that the list has caught up.
    const isYounger = (): boolean => (this.#known?.created ?? 0) > span[0] + 2 * clockSlackMs;
    if (!isYounger() && login.knownJob && login.knownJob.created > (this.#known?.created ?? 0))
      this.#known = login.knownJob;
    if (!isFinal) return read(span, this.#type);

    const known = this.#known && this.#known.created > span[0] - dayMs / 2 ? this.#known : undefined;
    const showsKnown = ({ found }: { found: Job[] }): boolean => found.some(({ id }) => id === known?.id);

    const isQueryProven =
      known?.job_type === this.#type &&
      showsKnown(await read([known.created - clockSlackMs, known.created + clockSlackMs], this.#type));
    // No type, and room for any time zone.
    const asked: Span = isQueryProven
      ? span
      : [span[0] - dayMs * 1.5, Math.max(span[1], known?.created ?? 0) + dayMs * 1.5];
    const listed = await read(asked, isQueryProven ? this.#type : undefined);
    if (listed.gap) return listed;

    let gap =
      known && !isQueryProven && !showsKnown(listed)
        ? `the list lacks the job ${known.id}, which exists`
        : undefined;
    // If an older job was late, then ours may come later still.
    if (!isYounger()) this.#lateness ??= gap;
    const found = new Map(listed.found.map((job) => [job.id, job]));
    for (const { job_id, user_id, created_at } of await this.#usage(asked)) {
      const isOlder = (creationOf({ created_at })?.[1] ?? Infinity) < span[0];
      if (
        !job_id ||
        !idOf(job_id) ||
        found.has(job_id) ||
        isOlder ||
        (idOf(user_id) ?? login.user) !== login.user
      )
        continue;
      try {
        const job = this.#charged.get(job_id) ?? (await client.jobs.get(job_id, options));
        this.#charged.set(job_id, job);
        found.set(job_id, job);
      } catch (error) {
        if ((error as SdkError).code !== "not_found") throw error;
        gap = `credits were taken for the job ${job_id}, which the Backend does not show`;
      }
    }
    return { found: [...found.values()], gap: gap ?? this.#lateness };
  }

  /** A user may not be allowed to read it. */
  async #usage(span: Span): Promise<UsageRecord[]> {
    try {
      return await readUsage(this.#call, span);
    } catch (error) {
      if (this.#call.deadline.reason || (mayPassInTime(error) && ++this.#usageFailures < mostUsageFailures))
        throw error;
      return [];
    }
  }
}
