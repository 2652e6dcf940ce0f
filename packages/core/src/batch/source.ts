import { hasMethods } from "../checks/values.ts";

/**
 * A batch's items. It starts to read at once, because `readline` drops the lines that come before its first read,
 * and it can be closed while a read is pending, which a stream's own iterator cannot.
 */
export class Source<Item> implements AsyncIterable<Item> {
  /** The item that the first read has brought, if any. */
  readonly taken: Item[] = [];

  readonly #items: Iterable<Item> | AsyncIterable<Item>;
  readonly #iterator: Pick<AsyncIterator<Item>, "next"> & { return?(): unknown };
  #first: Promise<IteratorResult<Item>> | undefined;
  #isReading = false;
  #isOver = false;

  constructor(items: Iterable<Item> | AsyncIterable<Item>) {
    this.#items = items;
    this.#iterator = iteratorOf(items);
    if (!(Symbol.asyncIterator in items)) return;
    this.#first = this.#read();
    this.#first.then(({ done, value }) => done || this.taken.push(value)).catch(() => {});
  }

  [Symbol.asyncIterator](): AsyncIterator<Item> {
    return {
      next: () => {
        const next = this.#first ?? this.#read();
        this.#first = undefined;
        return next;
      },
    };
  }

  /** Does what leaving a `for await` loop does. */
  async close(): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    const isReading = this.#isReading;
    const closing = Promise.resolve(this.#iterator.return?.());
    if (!isReading) return void (await closing);
    // A generator's `return` waits behind the pending read, which may never end. A stream of Node's can be destroyed.
    closing.catch(() => {});
    if (hasMethods<{ destroy(): void }>(this.#items, "destroy")) this.#items.destroy();
  }

  async #read(): Promise<IteratorResult<Item>> {
    this.#isReading = true;
    try {
      const result = await this.#iterator.next();
      this.#isOver ||= result.done === true;
      return result;
    } catch (error) {
      this.#isOver = true;
      throw error;
    } finally {
      this.#isReading = false;
    }
  }
}

function iteratorOf<Item>(items: Iterable<Item> | AsyncIterable<Item>): AsyncIterator<Item> {
  if ("getReader" in items) {
    const reader = (items as unknown as ReadableStream<Item>).getReader();
    const next = async (): Promise<unknown> => {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result;
    };
    const cancel = (): Promise<void> => reader.cancel().then(() => reader.releaseLock());
    return { next, return: cancel } as unknown as AsyncIterator<Item>;
  }
  if (Symbol.asyncIterator in items) return items[Symbol.asyncIterator]();
  return (async function* () {
    yield* items;
  })();
}
