import { resolve } from "../contract.ts";
import type { ListQuery } from "../handlers/handler.ts";
import { Paged, pageOf } from "../paging.ts";
import type { Owned } from "./store.ts";
import type { ListCall } from "./strict-world.ts";

type Fields = Record<string, unknown>;
type Filter = (record: Fields, value: unknown) => boolean;

const notFilters = ["page", "page_size", "cursor", "include_estimate", "range"];
const searchedFields = ["name", "title", "description", "email", "job_type", "input_json", "metadata_json"];

const has = (list: unknown, value: unknown): boolean => Array.isArray(list) && list.includes(value);
const textOf = (value: unknown): string =>
  typeof value === "object"
    ? Object.values(value ?? {})
        .map(textOf)
        .join("\n")
    : String(value ?? "");
const timeOf = (value: unknown): number => Date.parse(String(value));
const whenOf = (record: Fields): number => timeOf(record.scheduled_for ?? record.created_at);

const inOrg: Filter = (record, id) => record.owner_org_id === id;
const mentions: Filter = (record, text) =>
  searchedFields.some((field) => textOf(record[field]).toLowerCase().includes(String(text).toLowerCase()));

/** By the query parameter. Any other compares the field of its own name. */
const filters: Record<string, Filter> = {
  start: (record, time) => whenOf(record) >= timeOf(time),
  end: (record, time) => whenOf(record) <= timeOf(time),
  q: mentions,
  search: mentions,
  org_id: inOrg,
  owner_id: (record, id) => record.owner_user_id === id || inOrg(record, id),
  owner_type: (record, type) => type === (record.owner_org_id ? "org" : "user"),
  model_id: (record, id) => record.model_id === id || has(record.linked_model_ids, id),
  pipeline_id: (record, id) => record.pipeline_run_id === id,
  type: (record, type) => (record.job_type ?? record.asset_type) === type,
  tag: (record, tag) => has(record.tags, tag),
  locked: (record, isLocked) => isLocked === (record.is_locked === true),
  archived: (record, isArchived) => isArchived === (Object(record.metadata_json).archived === true),
  // Nothing is shared here.
  shared_with_me: (_, isShared) => !isShared,
};

/** The records that pass each filter of the route's query, newest first. */
export function matching<Item extends object>(records: Iterable<Item>, call: ListCall): Item[] {
  const { operation, parameters } = call;
  const tests = Object.keys(operation.parameters.properties ?? {})
    .filter((name) => !notFilters.includes(name) && !operation.path.includes(`{${name}}`))
    .filter((name) => (parameters[name] ?? "") !== "")
    .map((name) => {
      const filter = filters[name] ?? ((record, value) => record[name] === value);
      return (record: Item): boolean => filter(record as Fields, parameters[name]);
    });
  return [...records].filter((record) => tests.every((passes) => passes(record))).reverse();
}

/** The answer of a list's route: filtered, paged if the route is, and with its counts where the route has them. */
export function listOf(records: Iterable<object>, call: ListCall): Paged {
  const all = matching(records, call);
  const { operation, parameters } = call;
  if (!operation.parameters.properties?.page) {
    return new Paged({ items: orNull(all), total: all.length }, undefined);
  }
  const { data, pagination } = pageOf(all, parameters);
  const hasOwnCounts = resolve(operation.data).properties?.meta !== undefined;
  return new Paged({ ...(data as object), meta: pagination }, hasOwnCounts ? undefined : pagination);
}

/** The caller's own records. An organisation's are among them only if the query asks for an organisation. */
export function workspaceOf<Item extends Owned>(records: Map<string, Item>, call: ListCall): Item[] {
  const { view, parameters } = call;
  return [...records.values()].filter((record) =>
    namesOrg(parameters) ? view.sees(record) : view.owns(record),
  );
}

/** The caller's own records, with those of the caller's organisations. */
export function visibleOf<Item extends Owned>(records: Map<string, Item>, { view }: ListCall): Item[] {
  return [...records.values()].filter((record) => view.sees(record));
}

function namesOrg({ org_id, owner_org_id, owner_id, owner_type }: ListQuery): boolean {
  return Boolean(org_id || owner_org_id || owner_id) || owner_type === "org";
}

/** The Backend writes an empty list as null. */
export function orNull<Item>(items: Item[]): Item[] | null {
  return items.length > 0 ? items : null;
}
