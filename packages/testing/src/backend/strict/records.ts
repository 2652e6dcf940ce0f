import { Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import { misfitOf } from "../validate.ts";
import { listOf, visibleOf, workspaceOf } from "./lists.ts";
import { type Action, childrenOf, type RecordKind, recordKinds } from "./record-kinds.ts";
import { findSeen } from "./references.ts";
import { shape } from "./shape.ts";
import { insert, type Kind, type Owned, ownedBy, ownerOf, type Store, type Stored } from "./store.ts";
import type { ListCall, StrictCall, StrictHandlers } from "./strict-world.ts";

type Fields = Partial<Stored> & { org_id?: string };
type WithBody = StrictCall<Fields, unknown>;

const kinds = Object.entries(recordKinds) as [Kind, RecordKind][];

/** Every route of `recordKinds`. A record is its body's fields, and the contract says which each answer shows. */
export function recordHandlers(store: Store): StrictHandlers {
  const routes = kinds.flatMap(([kind, description]) => {
    const actions = actionsOn(store, kind, description);
    return Object.entries(description.routes).flatMap(([action, names]) =>
      [names].flat().map((name) => [name, actions[action as Action]]),
    );
  });
  return Object.fromEntries(routes);
}

function actionsOn(
  store: Store,
  kind: Kind,
  description: RecordKind,
): Record<Action, StrictHandlers[string]> {
  const { idField = "", parent, listsOrgs, initial, derived } = description;
  const records = store[kind];
  const show = (record: Stored): Stored => ({ ...record, ...derived?.(record, store) });
  const target = ({ id, body, view }: WithBody): Stored =>
    findSeen(records, id || String(body[idField]), kind, view);
  const parentOwner = ({ body, view }: WithBody): Owned | undefined =>
    parent && ownerOf(findSeen(store[parent[0]], String(body[parent[1]]), parent[0], view));

  /** Some bodies take any value for a field, which the record's own schema then has to refuse. */
  function change(call: WithBody, fields: object): Stored {
    const record = target(call);
    const misfit = misfitOf(call.operation, shape(call.operation.data, show({ ...record, ...fields })));
    if (misfit) throw new Refusal(422, `the ${kind} would not fit the contract: ${misfit}`);
    return show(Object.assign(record, fields, { updated_at: now() }));
  }

  function create(call: WithBody, fields: object): Stored {
    const { body, caller } = call;
    const owner =
      parentOwner(call) ?? ownedBy(body.owner_user_id || caller.id, body.owner_org_id || body.org_id);
    const record = insert(records, { ...fields, ...owner, created_by_user_id: caller.id });
    return Object.assign(record, initial?.(record, store));
  }

  function copy(call: WithBody): Stored {
    const original = target(call);
    const given = Object.entries(call.body).filter(([, value]) => value);
    const record = create(call, { ...original, ...Object.fromEntries(given) });
    for (const { siblings, field, child } of dependentsOf(store, kind, original.id)) {
      insert(siblings, { ...child, ...ownerOf(record), [field]: record.id });
    }
    return show(record);
  }

  function relink(call: WithBody, added: unknown[]): Stored {
    const others = [target(call).linked_model_ids ?? []].flat().filter((id) => id !== call.body.model_id);
    return change(call, { linked_model_ids: [...others, ...added] });
  }

  return {
    create: (call: WithBody) => show(create(call, call.body)),
    copy,
    get: (call) => show(target(call)),
    update(call: WithBody) {
      const isMoved = parent && parent[1] in call.body;
      return change(call, { ...call.body, ...(isMoved && parentOwner(call)) });
    },
    link: (call: WithBody) => relink(call, [call.body.model_id]),
    unlink: (call) => relink(call, []),

    list(call: ListCall) {
      if (parent) return listOf(childrenOf(store, kind, parent[1], call.id).map(show), call);
      return listOf((listsOrgs ? visibleOf : workspaceOf)(records, call).map(show), call);
    },

    delete(call) {
      const { id } = target(call);
      for (const { siblings, child } of dependentsOf(store, kind, id)) siblings.delete(child.id);
      return { id, deleted: records.delete(id) };
    },
  };
}

interface Dependent {
  child: Stored;
  /** The field that has its parent's id. */
  field: string;
  siblings: Map<string, Stored>;
}

/** The records that belong to this one, of whatever kind. */
function dependentsOf(store: Store, parentKind: Kind, id: string): Dependent[] {
  return kinds.flatMap(([kind, { parent }]) => {
    if (parent?.[0] !== parentKind) return [];
    return childrenOf(store, kind, parent[1], id).map((child) => ({
      child,
      field: parent[1],
      siblings: store[kind],
    }));
  });
}
