import { isRecord } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import type { ApiResponse } from "../options.ts";
import { nextPosition, type PagingStyle, type Position, readCounts } from "./position.ts";

/** One page of a list. `for await` yields its items, then those of every page after it. */
export interface Page<Item, Extra = unknown> extends AsyncIterable<Item> {
  /** Never null. */
  readonly items: Item[];
  /** The number of items in the whole list, where known. */
  readonly total: number | undefined;
  /** This page's number, from 1, where known. */
  readonly page: number | undefined;
  readonly pageSize: number | undefined;
  readonly totalPages: number | undefined;
  /** If the Backend gives no counts, this is true after any page that may be full, and the next one can be empty. */
  readonly hasNext: boolean;
  /** Fetches the next page. After the last, it resolves to `undefined`. */
  next(): Promise<(Page<Item, Extra> & Extra) | undefined>;
}

/** Await it for the first page, or iterate it for every item. `Extra` is what a page has beside items. */
export type PagePromise<Item, Extra = unknown> = Promise<Page<Item, Extra> & Extra> & AsyncIterable<Item>;

type PageContent = Omit<Page<unknown>, "next" | typeof Symbol.asyncIterator>;

export interface List {
  style: PagingStyle;
  /** The field that holds the items. */
  items: string;
  load(query: Position["query"]): Promise<ApiResponse<unknown>>;
}

/** What the pages so far looked like, to tell when a server goes round in circles. */
interface Trail {
  /** The first and last item of the page before. */
  ends?: string | undefined;
  /** Each cursor, and the number of pages before its first use. */
  cursors: Map<unknown, number>;
  pages: number;
  emptyPages: number;
}

const mostEmptyPages = 100;

export function paginate(list: List, query: unknown = {}): PagePromise<unknown> {
  // The walk keeps a copy, so that the caller can reuse the object.
  const position = { query: isRecord(query) ? { ...query } : query } as Position;
  const first = loadPage(list, position, { cursors: new Map(), pages: 0, emptyPages: 0 });
  // A list may be read long after it was made, and its error belongs there.
  first.catch(() => {});
  return Object.assign(first, { [Symbol.asyncIterator]: () => itemsFrom(first) });
}

async function loadPage(list: List, position: Position, trail: Trail): Promise<Page<unknown>> {
  const { data, meta, traceId } = await list.load(position.query);
  const invalid = (message: string): TransportError =>
    new TransportError({ code: "invalid_response", message, traceId });

  const fields = isRecord(data) ? data : { [list.items]: data };
  const received = fields[list.items] ?? [];
  if (!Array.isArray(received)) throw invalid(`the list's ${list.items} is not an array`);

  // Some servers answer a page past the end with the last one, and some ignore paging altogether.
  const ends =
    received.length > 0
      ? JSON.stringify([received[0], received.at(-1)].map((item) => item?.id ?? item))
      : undefined;
  const isRepeat = ends !== undefined && ends === trail.ends;
  if (isRepeat && position.isPromised) throw invalid("the list does not advance: a page came twice");
  const items = isRepeat ? [] : received;

  const counts = readCounts(fields, meta?.pagination);
  const following = nextPosition(list.style, position, counts, items.length);
  const { total, pageSize } = counts;
  const { cursors } = trail;
  const pages = trail.pages + 1;
  const emptyPages = ends ? 0 : trail.emptyPages + 1;

  const content = {
    ...fields,
    items,
    total,
    page: counts.page ?? (list.style === "page" ? Number(position.query.page ?? 1) : undefined),
    pageSize,
    totalPages:
      counts.totalPages ?? (total !== undefined && pageSize ? Math.ceil(total / pageSize) : undefined),
    hasNext: following !== undefined,
  };
  return createPage(content, async () => {
    if (!following) return undefined;
    if (list.style === "cursor") {
      const { cursor } = following.query;
      if (!cursor || (cursors.get(cursor) ?? pages) < pages || emptyPages >= mostEmptyPages) {
        throw invalid("the list does not advance: its cursor is missing, repeats or leads to no items");
      }
      cursors.set(cursor, pages);
    }
    return loadPage(list, following, { ends, cursors, pages, emptyPages });
  });
}

/**
 * A page must survive being copied as data. `structuredClone` refuses an enumerable function, and React would
 * send an async iterable to a client component by walking the whole list, unless `toJSON` gives it something else.
 */
function createPage(content: PageContent, next: Page<unknown>["next"]): Page<unknown> {
  const page: Page<unknown> = { ...content, next, [Symbol.asyncIterator]: () => itemsFrom(page) };
  const toJSON = (): object => Object.fromEntries(Object.entries(page));
  return Object.defineProperties(page, { next: { enumerable: false }, toJSON: { value: toJSON } });
}

/** The parameter is reused for each page, so that the first can be collected like the rest. */
async function* itemsFrom(page: Page<unknown> | Promise<Page<unknown>> | undefined): AsyncGenerator<unknown> {
  for (page = await page; page; page = await page.next()) {
    for (const item of page.items) yield item;
  }
}
