import { ensure, isRecord } from "../checks/values.ts";
import type { ClientWith } from "../client/create-client.ts";
import type { ScheduleEntry, ScheduleEntryCreateParams, ScheduleListQuery } from "../generated/schemas.ts";
import { serializeBody } from "../request/body.ts";
import { withTimes } from "../request/time.ts";
import type { Requester } from "./call/backoff.ts";
import { checkCall, withCall } from "./call/order-call.ts";
import { StoreError } from "./errors.ts";
import { hashOf } from "./input/fingerprint.ts";
import { type OrderOptions, orderOptions } from "./options.ts";
import {
  type Ask,
  creationOf,
  idOf,
  type Lister,
  type Listing,
  type Match,
  type Order,
  type Span,
} from "./protocol/order.ts";
import { Placement } from "./protocol/placement.ts";
import { queryOf, readWhole } from "./search/job-listing.ts";
import { keyOf } from "./stores/records.ts";

type Params = ScheduleEntryCreateParams & { scheduled_for: string };

/**
 * Calls `schedule.create` once for a key, from any number of processes, and gives the entry. If the answer is lost, it
 * looks for the entry as `submit` looks for a job. The `candidates` of an `OrderError` are then entries.
 */
export async function scheduleOnce(
  client: ClientWith<"schedule">,
  params: ScheduleEntryCreateParams,
  options: OrderOptions & { key: string | number },
): Promise<ScheduleEntry> {
  checkCall(client, ["schedule"], "scheduleOnce", options ?? {}, orderOptions);
  const key = keyOf(options?.key);
  ensure(
    isRecord(params as unknown) && params.scheduled_for,
    "the params of scheduleOnce must be an object with a scheduled_for",
  );
  const sent: Params = JSON.parse(serializeBody(withTimes({ ...params }, ["scheduled_for"])));
  const { model_id, org_id, scheduled_for } = sent;
  const time = Date.parse(scheduled_for);
  const input = hashOf({ ...sent, scheduled_for: time });

  return withCall(client, "scheduleOnce", options, async (call) => {
    const near: Span = [time - 60_000, time + 60_000];
    const order: Order<ScheduleEntry> = {
      terms: { input },
      send: (_, each) => client.schedule.create(sent, each),
      lookup: () => ({
        body: input,
        listName: `schedule ${model_id} ${org_id}`,
        span: near,
        createLister: () => entryLister(sent),
        match: (entry) => matchOf(entry, sent, call.account.user),
      }),
    };
    const placement = new Placement(call, order);
    const id = await placement.place().catch((error) => {
      if (error instanceof StoreError) error.mayHaveSucceeded = placement.made !== undefined;
      throw error;
    });
    if (placement.made?.id === id) return placement.made;
    // No route reads one entry, and it may have been moved since.
    const find = async (query: ScheduleListQuery): Promise<ScheduleEntry | undefined> =>
      (await listEntries((request) => request(call.options), call, query)).found.find(
        (entry) => entry.id === id,
      );
    const entry =
      (await find({ model_id, ...queryOf(near) })) ?? (await find({ model_id })) ?? (await find({}));
    ensure(
      entry,
      `the key "${key}" made the entry ${id}, which the schedule does not list. If it has been deleted, use a new key to make another`,
    );
    return entry;
  });
}

function listEntries(
  ask: Ask,
  { client }: Requester,
  query: ScheduleListQuery,
): Promise<Listing<ScheduleEntry>> {
  const { schedule } = client as ClientWith<"schedule">;
  return readWhole(ask, (options) => schedule.list({ ...query, page_size: 100 }, options));
}

function entryLister({ model_id, org_id }: Params): Lister {
  return async (wanted, ask, call) => {
    const times = wanted.flatMap(({ span }) => span);
    // What `start` and `end` bound here is not published, so a second order does not rest on them.
    const span = wanted.some(({ isFinal }) => isFinal)
      ? {}
      : queryOf([Math.min(...times), Math.max(...times)]);
    const listed = await listEntries(ask, call, { model_id, ...span });
    // Nor is it published whose calendar the list shows by default.
    const showsOwner = !org_id || listed.found.some((entry) => idOf(entry.owner_org_id) === idOf(org_id));
    return showsOwner ? listed : { ...listed, gap: "the list shows no entry of the organisation" };
  };
}

function matchOf(entry: ScheduleEntry, sent: Params, user: string | undefined): Match {
  const compare = (theirs: string | null | undefined, ours: string | undefined): boolean | undefined =>
    idOf(theirs) && ours ? idOf(theirs) === idOf(ours) : undefined;
  const time = creationOf({ created_at: entry.scheduled_for });
  const ids = [
    compare(entry.created_by_user_id, user),
    compare(entry.model_id, sent.model_id),
    compare(entry.platform_id, sent.platform_id),
    compare(entry.content_type_id, sent.content_type_id),
    // The Backend may keep only the minute.
    time && Math.abs(time[0] - Date.parse(sent.scheduled_for)) < 60_000,
  ];
  if (ids.includes(false)) return "other";
  const isSame =
    String([...(entry.asset_ids ?? [])].sort()) === String([...(sent.asset_ids ?? [])].sort()) &&
    (entry.notes ?? "").trim() === (sent.notes ?? "").trim() &&
    Math.abs((time?.[0] ?? 0) - Date.parse(sent.scheduled_for)) < 1000;
  return isSame && !ids.includes(undefined) ? "exact" : "unclear";
}
