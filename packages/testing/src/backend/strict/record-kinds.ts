import { randomBytes } from "node:crypto";
import { orNull } from "./lists.ts";
import type { Kind, Store, Stored } from "./store.ts";

/** The routes of one kind of record, and what the contract does not say of it. */
export interface RecordKind {
  /** The methods' names, by what each does. */
  routes: Partial<Record<Action, string | string[]>>;
  /** The field that has the id, where a route takes it in its body. */
  idField?: string;
  /** The record that this one belongs to, and the field that has its id. They have one owner, and go together. */
  parent?: [kind: Kind, field: string];
  /** Whether its list has the records of the caller's organisations, unasked. */
  listsOrgs?: true;
  /** The fields that a new record gets from the Backend, given those that it has so far. */
  initial?(record: Stored, store: Store): object;
  /** The fields that come from other records. */
  derived?(record: Stored, store: Store): object;
}

export type Action = "create" | "copy" | "get" | "list" | "update" | "delete" | "link" | "unlink";

/** The records of `kind` whose `field` has this id, oldest first. */
export function childrenOf(store: Store, kind: Kind, field: string, id: unknown): Stored[] {
  return [...store[kind].values()].filter((record) => record[field] === id);
}

/** Albums and collections differ only in name. */
function folder(kind: "album" | "collection"): RecordKind {
  const actions = ["create", "get", "list", "update", "delete", "link", "unlink"];
  return {
    routes: Object.fromEntries(actions.map((action) => [action, `${kind}s.${action}`])),
    idField: `${kind}_id`,
    derived: ({ id }, store) => ({ items: orNull(itemsOf(store, kind, id)) }),
  };
}

function itemsOf(store: Store, kind: "album" | "collection", id: string): object[] {
  return childrenOf(store, `${kind} item`, `${kind}_id`, id).map((item) => ({ ...item, ...secrecyOf(item) }));
}

const secrecyOf = ({ password }: Stored): object => ({ has_password: Boolean(password) });

function folderItem(kind: "album" | "collection"): RecordKind {
  return {
    routes: {
      create: `${kind}s.addItem`,
      get: `${kind}s.itemSecret`,
      list: `${kind}s.listItems`,
      update: `${kind}s.updateItem`,
      delete: `${kind}s.removeItem`,
    },
    idField: "item_id",
    parent: [kind, `${kind}_id`],
    derived: secrecyOf,
  };
}

const versionsOf = (store: Store, templateId: unknown): Stored[] =>
  childrenOf(store, "prompt version", "template_id", templateId);

export const recordKinds: Partial<Record<Kind, RecordKind>> = {
  album: folder("album"),
  "album item": folderItem("album"),
  collection: folder("collection"),
  "collection item": folderItem("collection"),

  "character creation": {
    routes: {
      get: "models.getCharacterCreation",
      list: "models.listCharacterCreations",
      update: "models.patchCharacterCreation",
    },
  },

  model: {
    routes: {
      create: "models.create",
      copy: "models.fork",
      get: "models.detail",
      list: "models.list",
      update: ["models.patch", "models.update"],
      delete: "models.delete",
    },
    idField: "model_id",
    listsOrgs: true,
    initial: () => ({ status: "draft" }),
  },

  organisation: {
    routes: {
      create: "orgs.create",
      get: "orgs.get",
      list: "orgs.list",
      update: "orgs.bulkUpdate",
      delete: "orgs.delete",
    },
    idField: "org_id",
    listsOrgs: true,
    // It is its own members who see an organisation.
    initial: ({ id }) => ({ owner_org_id: id, status: "active" }),
  },

  "prompt template": {
    routes: {
      create: "prompts.createTemplate",
      copy: "prompts.duplicateTemplate",
      get: "prompts.getTemplate",
      list: "prompts.listTemplates",
      update: "prompts.updateTemplate",
      delete: "prompts.deleteTemplate",
    },
    idField: "template_id",
    derived({ id }, store) {
      const latest = versionsOf(store, id).at(-1);
      return { latest_version_json: latest && { ...latest, prompt_template_id: id } };
    },
  },

  "prompt version": {
    routes: { create: "prompts.createVersion", get: "prompts.getVersion", list: "prompts.listVersions" },
    parent: ["prompt template", "template_id"],
    initial: ({ template_id, content, version_number }, store) => ({
      content_json: content,
      version_number: version_number || versionsOf(store, template_id).length,
    }),
    derived: ({ template_id }) => ({ prompt_template_id: template_id }),
  },

  webhook: {
    routes: {
      create: "integrations.createWebhook",
      get: "integrations.getWebhook",
      list: "integrations.listWebhooks",
      update: "integrations.updateWebhook",
      delete: "integrations.deleteWebhook",
    },
    listsOrgs: true,
    initial({ is_enabled = true, scope, org_id }) {
      // Only the answer to the create has a field for the secret.
      const secret = randomBytes(24).toString("hex");
      const secrecy = { secret, secret_hint: secret.slice(-4), has_secret: true };
      return { ...secrecy, is_enabled, scope: scope || (org_id ? "org" : "user") };
    },
  },

  workflow: {
    routes: {
      create: "workflows.create",
      copy: "workflows.duplicate",
      get: "workflows.get",
      list: "workflows.list",
      update: "workflows.update",
      delete: "workflows.delete",
    },
    initial: ({ status }) => ({ status: status || "draft", version: 1, run_count: 0, last_run_at: null }),
  },
};
