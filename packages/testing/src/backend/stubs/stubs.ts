import { UsageError } from "@inoue-ai/core";
import { type Operation, operations } from "../contract.ts";
import { unknownOperation } from "../faults.ts";
import { Paged } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import type { Responder, RoutedCall } from "../responder.ts";
import { misfitOf } from "../validate.ts";
import { countsFor, itemsFieldOf, joinPage, type ListQuery, splitPage, windowOf } from "./list-pages.ts";
import type { StubCall } from "./types.ts";

/** Answers a call. `beneath` gives what would be answered without it. */
type Layer = (call: RoutedCall, beneath: () => unknown) => unknown;

/** The stubs of each route. The newest answers, and can call on those beneath it. */
export class Stubs {
  readonly #layers = new Map<string, Layer[]>();

  add(name: string, stub: unknown): () => void {
    const operation = operations.find((candidate) => candidate.name === name);
    if (!operation) throw unknownOperation(name);
    const layer = typeof stub === "function" ? computed((call) => stub(call)) : fixed(operation, stub);
    const layers = (): Layer[] => this.#layers.get(name) ?? [];
    this.#layers.set(name, [layer, ...layers()]);
    return () => {
      this.#layers.set(
        name,
        layers().filter((other) => other !== layer),
      );
    };
  }

  over(respond: Responder): Responder {
    const through = ([layer, ...rest]: Layer[], call: RoutedCall): unknown =>
      layer ? layer(call, () => through(rest, call)) : respond(call);
    return (call) => through(this.#layers.get(call.operation.name) ?? [], call);
  }
}

/** A list is whole, and is served a page at a time. One with a cursor is a single page. */
function fixed(operation: Operation, given: unknown): Layer {
  const answer = answerWith(operation, given, {});
  const itemsField = itemsFieldOf(operation);
  if (!itemsField || operation.parameters.properties?.cursor) return () => answer;
  const { list } = splitPage(answer, itemsField);
  const all = [list.items ?? []].flat();
  return ({ parameters }) => {
    const { start, size } = windowOf(parameters);
    const items = all.slice(start, start + size);
    const counts = countsFor(operation, parameters, items.length, all.length);
    return joinPage({ ...list, items: items.length > 0 ? items : null }, counts, itemsField);
  };
}

function computed(stub: (call: Record<keyof StubCall, unknown>) => unknown): Layer {
  return async ({ operation, request, parameters, ids, body, caller }, beneath) => {
    const itemsField = itemsFieldOf(operation);
    let counts: Paged | undefined;
    async function original(): Promise<unknown> {
      const answer = Paged.from(await beneath());
      if (!itemsField) return asJson(answer.data);
      const page = splitPage(answer, itemsField);
      counts = page.counts;
      return asJson(page.list);
    }
    try {
      const given = await stub({ ids, query: request.query, body, caller, original, refuse });
      return answerWith(operation, given, parameters, counts);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      // A client would take a 500 for an outage, and a wait would sit it out for ever.
      const message =
        error instanceof UsageError ? causeOf(error) : `the stub of ${operation.name} threw ${error}`;
      throw new Refusal(501, message, undefined, "stub_failed");
    }
  };
}

const causeOf = (error: UsageError): string => error.message.replace("inoue-sdk: ", "");

const refuse: StubCall["refuse"] = (status, { code, message = "refused by a stub", details } = {}) => {
  if (!(Number.isInteger(status) && status >= 400 && status < 600)) {
    throw new UsageError(`a stub refuses with a status from 400 to 599 (got ${status})`);
  }
  throw new Refusal(status, message, details, code);
};

/** Throws unless the answer that a stub's data makes fits the contract. */
function answerWith(operation: Operation, given: unknown, query: ListQuery, counts?: Paged): Paged {
  if (given === undefined) throw new UsageError(`the stub of ${operation.name} gives no data`);
  const itemsField = itemsFieldOf(operation);
  let answer = Paged.from(asJson(given));
  if (itemsField) {
    const list: Record<string, unknown> = Object(answer.data);
    if (!(list.items === null || Array.isArray(list.items))) {
      throw new UsageError(`the stub of ${operation.name} must give a list as { items }`);
    }
    answer = joinPage(list, counts ?? countsFor(operation, query, list.items?.length ?? 0), itemsField);
  }
  const misfit = misfitOf(operation, answer.data);
  if (misfit) throw new UsageError(`the stub of ${operation.name} does not fit the contract: ${misfit}`);
  return answer;
}

function asJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value));
}
