import { ensure, isRecord } from "../../checks/values.ts";
import { refusal } from "../errors.ts";
import type { JournalEntry } from "./journal.ts";

/** How a key stands. A store has it as JSON under `orderName(key)`. */
export interface OrderRecord extends Omit<JournalEntry, "key"> {
  /** With `ordering`: why the last search gave up. */
  doubt?: string | undefined;
}

/** Whose a job is. A store has it as JSON under `claimName(id)`, and `null` once it is given back. */
export interface Claim {
  key: string;
  /** The `at` of the key's request. */
  at?: number | undefined;
  /** As in the key's record. */
  adopted_from?: number | undefined;
}

/** JSON's escapes keep NULs and lone surrogates, which databases refuse or change, out of the name. */
export const orderName = (key: string): string => `order:${JSON.stringify(key).slice(1, -1)}`;
export const claimName = (id: string): string => `job:${id.toLowerCase()}`;

export function keyOf(key: unknown): string {
  ensure(
    (typeof key === "string" && key) || Number.isFinite(key),
    "a key must be a non-empty string, or a number",
  );
  return String(key);
}

export function isOrderRecord(value: unknown): value is OrderRecord {
  const { state, job, request, credits = 0 }: Partial<OrderRecord> = isRecord(value) ? value : {};
  const isWhole = {
    ordering: Number.isFinite(request?.at) && Number.isFinite(request?.timeout_ms),
    ordered: typeof job === "string" && job !== "",
    not_ordered: true,
  };
  return Number.isFinite(credits) && isWhole[state as OrderRecord["state"]] === true;
}

export function ensureSameInput(key: string, record: OrderRecord, input: string | undefined): void {
  if (record.state === "not_ordered" || (record.input ?? input) === input) return;
  const advice = "restore that input, or give the new one a new key";
  throw refusal("changed_input", `the journal or store has the key "${key}" for another input: ${advice}`);
}
