import { isRecord } from "../checks/values.ts";

export type PagingStyle = "page" | "cursor" | "offset";

type Query = Record<string, unknown>;

/** What a response says of its place in the list. The Backend can leave any of it out. */
export interface Counts {
  total: number | undefined;
  page: number | undefined;
  pageSize: number | undefined;
  totalPages: number | undefined;
  hasMore: boolean | undefined;
  nextCursor: unknown;
}

/** How far a walk through a list has come. */
export interface Position {
  /** The query that asks for the page at this position. */
  query: Query;
  /** The number of items before it, once a page has been counted. */
  seen?: number;
  /** The length of the page before it. */
  previousLength?: number;
  /** The Backend said that this page exists, where otherwise we only suspect so. */
  isPromised?: boolean;
}

/** The counts stand in `meta.pagination`, in `data.meta` or in `data`, depending on the route. */
export function readCounts(data: Query, pagination: unknown): Counts {
  const found: Query = {};
  for (const place of [pagination, data.meta, data]) {
    if (isRecord(place)) for (const name in place) found[name] ??= place[name];
  }
  const number = (value: unknown, minimum: number): number | undefined =>
    typeof value === "number" && value >= minimum ? value : undefined;
  return {
    total: number(found.total, 0),
    page: number(found.page, 1),
    pageSize: number(found.page_size ?? found.limit, 1),
    totalPages: number(found.total_pages, 0),
    hasMore: typeof found.has_more === "boolean" ? found.has_more : undefined,
    nextCursor: found.next_cursor,
  };
}

/** Where the page after one of `length` items is, or `undefined` at the end of the list. */
export function nextPosition(
  style: PagingStyle,
  { query, seen, previousLength }: Position,
  counts: Counts,
  length: number,
): Position | undefined {
  const { total, pageSize, totalPages, hasMore, nextCursor } = counts;
  // A cursor's total is an estimate, and a filtered page can be empty with more to come.
  if (style === "cursor") {
    return (hasMore ?? nextCursor)
      ? { query: { ...query, cursor: nextCursor }, isPromised: true }
      : undefined;
  }
  if (length === 0) return undefined;

  const page = Number(query.page ?? 1);
  // The size that we asked for proves nothing, even if it is echoed: the server may have capped it.
  const isEcho = pageSize === Number(query.page_size ?? query.limit);
  const fullLength = previousLength ?? (isEcho ? undefined : pageSize);
  const before =
    style === "offset" ? Number(query.offset ?? 0) : (page - 1) * Math.max(pageSize ?? 0, length);
  const after = (seen ?? before) + length;

  // Counts that the items themselves contradict, such as a total of 0, are ignored.
  const byTotal = total !== undefined && total >= after ? total > after : undefined;
  const byPages =
    style === "page" && totalPages !== undefined && totalPages >= page ? totalPages > page : undefined;
  const isPromised = hasMore ?? byTotal ?? byPages;
  if (!(isPromised ?? length >= (fullLength ?? 0))) return undefined;

  return {
    query: style === "offset" ? { ...query, offset: after } : { ...query, page: page + 1 },
    seen: after,
    previousLength: length,
    isPromised: isPromised === true,
  };
}
