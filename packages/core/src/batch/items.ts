import { ensure } from "../checks/values.ts";
import { UsageError } from "../errors.ts";
import type { OrderCall } from "../ordering/call/order-call.ts";
import { messageOf, refusal, withHidden } from "../ordering/errors.ts";
import { fingerprintOf } from "../ordering/input/fingerprint.ts";
import { Input } from "../ordering/input/input.ts";
import { References } from "../ordering/input/references.ts";
import { KeyView } from "../ordering/stores/key-view.ts";
import { ensureSameInput, keyOf, type OrderRecord } from "../ordering/stores/records.ts";
import type { BatchItem } from "./types.ts";

/** How many items are read at a time, since each takes a call to the store. */
const groupSize = 32;

/** An item that has been checked, with what the store has for its key. */
export interface CheckedItem {
  key: string;
  input: Input;
  fingerprint: string;
  record: OrderRecord;
}

export function ensureBatch(items: unknown, options: object): void {
  ensure(!("key" in options), "a batch has no key of its own: give each item one");
  ensure(
    typeof items === "object" && items && (Symbol.iterator in items || Symbol.asyncIterator in items),
    "the items must be an array or another iterable of { key, input }",
  );
}

export async function ensureSameUser(call: OrderCall): Promise<void> {
  const { user } = call.ledger;
  if (user) await call.identify();
  if (!user || user === call.account.user) return;
  const advice = "log in as before, or start a new journal";
  throw refusal(
    "other_user",
    `the journal's orders were placed by another user, or on another Backend: ${advice}`,
  );
}

/** Checks the items of one batch. It spends and uploads nothing. */
export class ItemChecker {
  readonly references: References;

  readonly #call: OrderCall;
  readonly #keys = new Set<string>();

  constructor(call: OrderCall) {
    this.references = new References(call.client);
    this.#call = call;
  }

  async check(item: BatchItem): Promise<CheckedItem> {
    const key = keyOf(item?.key);
    ensure(!this.#keys.has(key), `the key "${key}" is repeated: each item needs its own`);
    this.#keys.add(key);
    const input = new Input(item.input);
    await this.references.check(input.blobs);
    const fingerprint = await fingerprintOf(input);
    const record = await new KeyView(this.#call.ledger, key, this.#call).read();
    ensureSameInput(key, record, fingerprint);
    return { key, input, fingerprint, record };
  }

  /** Checks every item, and hands each to `use`. An error names the first bad one by its number. */
  async checkAll(
    items: Iterable<BatchItem> | AsyncIterable<BatchItem>,
    use: (item: CheckedItem) => unknown,
  ): Promise<void> {
    let group: BatchItem[] = [];
    let number = 0;
    const checkGroup = async (): Promise<void> => {
      for (const outcome of await Promise.allSettled(group.map((item) => this.check(item).then(use)))) {
        number++;
        if (outcome.status === "fulfilled") continue;
        const { reason } = outcome;
        if (!(reason instanceof UsageError)) throw reason;
        const fields = { itemIndex: number - 1, problem: reason.problem, cause: reason };
        throw withHidden(new UsageError(`item ${number}: ${messageOf(reason)}`), fields);
      }
      group = [];
    };
    for await (const item of items) if (group.push(item) === groupSize) await checkGroup();
    await checkGroup();
    this.#keys.clear();
  }
}
