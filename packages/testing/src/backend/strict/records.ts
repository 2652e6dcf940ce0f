import { now } from "../state.ts";
import { listOf, visibleOf, workspaceOf } from "./lists.ts";
import { type Action, childrenOf, type RecordKind, recordKinds } from "./record-kinds.ts";
import { findSeen } from "./references.ts";
import { insert, type Kind, ownedBy, ownerOf, type Store, type Stored } from "./store.ts";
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
  const change = (record: Stored, fields: object): Stored =>
    show(Object.assign(record, fields, { updated_at: now() }));

  function create({ body, caller, view }: WithBody, original?: Stored): Stored {
    const owner = parent
      ? ownerOf(findSeen(store[parent[0]], String(body[parent[1]]), parent[0], view))
      : ownedBy(body.owner_user_id || caller.id, body.owner_org_id || body.org_id);
    const record = insert(records, { ...original, ...body, ...owner, created_by_user_id: caller.id });
    return show(Object.assign(record, initial?.(record, store)));
  }

  function relink(call: WithBody, added: unknown[]): Stored {
    const record = target(call);
    const others = [record.linked_model_ids ?? []].flat().filter((id) => id !== call.body.model_id);
    return change(record, { linked_model_ids: [...others, ...added] });
  }

  return {
    create: (call) => create(call),
    copy: (call) => create(call, target(call)),
    get: (call) => show(target(call)),
    update: (call: WithBody) => change(target(call), call.body),
    link: (call: WithBody) => relink(call, [call.body.model_id]),
    unlink: (call) => relink(call, []),

    list(call: ListCall) {
      if (parent) return listOf(childrenOf(store, kind, parent[1], call.id).map(show), call);
      return listOf((listsOrgs ? visibleOf : workspaceOf)(records, call).map(show), call);
    },

    delete(call) {
      const { id } = target(call);
      for (const [childKind, { parent: [parentKind, field = ""] = [] }] of kinds) {
        if (parentKind !== kind) continue;
        for (const child of childrenOf(store, childKind, field, id)) store[childKind].delete(child.id);
      }
      return { id, deleted: records.delete(id) };
    },
  };
}
