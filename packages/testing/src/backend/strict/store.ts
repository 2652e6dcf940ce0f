import { randomUUID } from "node:crypto";
import { now } from "../state.ts";

/** The fields that say whose a record is. */
export interface Owned {
  owner_user_id?: string | null | undefined;
  owner_org_id?: string | null | undefined;
}

/** A record with every field that any of its routes answers with. */
export interface Stored extends Owned {
  id: string;
  [field: string]: unknown;
}

const kinds = [
  "album",
  "album item",
  "character creation",
  "collection",
  "collection item",
  "membership",
  "model",
  "organisation",
  "prompt run",
  "prompt template",
  "prompt version",
  "webhook",
  "workflow",
] as const;

export type Kind = (typeof kinds)[number];

/** The records that only a strict Backend keeps, by kind and then by id. */
export type Store = Record<Kind, Map<string, Stored>>;

export function createStore(): Store {
  return Object.fromEntries(kinds.map((kind) => [kind, new Map()])) as Store;
}

/** Stores `fields` with a new id, and the time. */
export function insert<Fields extends object>(
  records: { set(id: string, record: NoInfer<Fields> & Stored): unknown },
  fields: Fields,
): Fields & Stored {
  const record = { ...fields, id: randomUUID(), created_at: now(), updated_at: now() };
  records.set(record.id, record);
  return record;
}

/** A new record is its organisation's if it has one, and otherwise its user's. */
export function ownedBy(userId: string, orgId: string | null | undefined): Owned {
  return orgId ? { owner_user_id: null, owner_org_id: orgId } : { owner_user_id: userId, owner_org_id: null };
}

/** The owner of a record, for another that belongs to it. */
export function ownerOf({ owner_user_id, owner_org_id }: Owned): Owned {
  return { owner_user_id, owner_org_id };
}
