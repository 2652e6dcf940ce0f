import { type Operation, resolve } from "./contract.ts";
import { sample } from "./samples.ts";

/** A list's data, with the counts that belong into the envelope's `meta`. */
export class Paged {
  constructor(
    readonly data: unknown,
    readonly pagination: Record<string, unknown> | undefined,
  ) {}

  /** Any handler's result, as data and counts. */
  static from(result: unknown): Paged {
    return result instanceof Paged ? result : new Paged(result, undefined);
  }
}

export function pageOf(all: unknown[], parameters: { page?: number; page_size?: number }): Paged {
  const page = Math.max(1, parameters.page ?? 1);
  const size = Math.min(100, Math.max(1, parameters.page_size ?? 20));
  const items = all.slice((page - 1) * size, page * size);
  // The Backend writes an empty list as null.
  return new Paged({ items: items.length > 0 ? items : null }, { page, page_size: size, total: all.length });
}

/** The answer of a route that keeps no state. Its list holds one item, so that paging through it ends. */
export function sampleAnswer(operation: Operation, parameters: Record<string, unknown>): unknown {
  const data = sample(operation.data) as Record<string, unknown>;
  const accepted = operation.parameters.properties ?? {};
  if (!(accepted.page ?? accepted.cursor ?? accepted.offset)) return data;

  const page = Number(parameters.page ?? 1);
  const offset = Number(parameters.offset ?? 0);
  const size = Number(parameters.page_size ?? parameters.limit ?? 20);
  const counts: Record<string, unknown> = {
    page,
    page_size: size,
    total: 1,
    limit: size,
    offset,
    has_more: false,
  };
  const fill = (target: Record<string, unknown>): void => {
    for (const [field, value] of Object.entries(target)) {
      if (field in counts) target[field] = counts[field];
      else if (field === "meta") fill(value as Record<string, unknown>);
      else if (Array.isArray(value) && (page > 1 || offset > 0)) target[field] = null;
    }
  };
  fill(data);
  if (accepted.cursor) return new Paged(data, { page_size: size, has_more: false });
  const hasOwnCounts = Object.keys(resolve(operation.data).properties ?? {}).length > 1;
  return new Paged(data, hasOwnCounts ? undefined : { page, page_size: size, total: 1 });
}
