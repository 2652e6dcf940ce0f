// A stub writes each paged list as the client shows it: `items`, and no counts. The routes differ in both.
import { type Operation, resolve } from "../contract.ts";
import { Paged } from "../paging.ts";

type Fields = Record<string, unknown>;

export interface ListQuery {
  page?: number;
  page_size?: number;
  offset?: number;
  limit?: number;
}

const countFields = ["page", "page_size", "total", "total_pages", "limit", "offset", "has_more", "meta"];

const fieldsOf = ({ data }: Operation): string[] => Object.keys(resolve(data).properties ?? {});
const pick = (fields: Fields, isKept: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => isKept(name)));

/** The field that holds the items of a paged list. Any other route has none. */
export function itemsFieldOf(operation: Operation): string | undefined {
  const { page, cursor, offset } = operation.parameters.properties ?? {};
  if (!(page ?? cursor ?? offset)) return undefined;
  const { properties = {} } = resolve(operation.data);
  return Object.keys(properties).find((name) => [properties[name]?.type].flat().includes("array"));
}

/** Where the page that a query asks for lies in its list. */
export function windowOf({ page = 1, page_size, offset, limit }: ListQuery): { start: number; size: number } {
  const size = Math.min(100, Math.max(1, page_size ?? limit ?? 20));
  return { start: Math.max(0, offset ?? (page - 1) * size), size };
}

/** An answer that holds only counts, each where the route has it. The envelope has them only if the `whole` length is known. */
export function countsFor(operation: Operation, query: ListQuery, length: number, whole?: number): Paged {
  const { start, size } = windowOf(query);
  const total = whole ?? start + length;
  const meta = { page: Math.floor(start / size) + 1, page_size: size, total };
  const has_more = start + length < total;
  const counts = {
    ...meta,
    meta,
    total_pages: Math.ceil(total / size),
    limit: size,
    offset: start,
    has_more,
  };
  const inData = pick(counts, (name) => fieldsOf(operation).includes(name));
  if (operation.parameters.properties?.cursor) return new Paged(inData, { page_size: size, has_more: false });
  return new Paged(inData, whole === undefined || Object.keys(inData).length > 0 ? undefined : meta);
}

/** Takes a route's answer apart, into what a stub would write and the counts. */
export function splitPage({ data, pagination }: Paged, itemsField: string): { list: Fields; counts: Paged } {
  const { [itemsField]: items, ...rest } = data as Fields;
  return {
    list: { ...pick(rest, (name) => !countFields.includes(name)), items },
    counts: new Paged(
      pick(rest, (name) => countFields.includes(name)),
      pagination,
    ),
  };
}

/** The reverse of `splitPage`. */
export function joinPage({ items, ...rest }: Fields, counts: Paged, itemsField: string): Paged {
  return new Paged({ ...(counts.data as Fields), ...rest, [itemsField]: items }, counts.pagination);
}
