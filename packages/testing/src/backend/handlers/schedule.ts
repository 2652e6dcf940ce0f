import type { ScheduleCatalog, ScheduleEntry } from "@inoue-ai/core";
import { pageOf } from "../paging.ts";
import { find, Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import { type Call, filtered, type Handlers, type ListQuery, type World } from "./handler.ts";

type EntryFields = Partial<ScheduleEntry> & { org_id?: string | null };

const idOf = (number: number): string => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

/** Made up: the contract gives the catalog's shape, and not what is in it. */
const catalog: ScheduleCatalog = {
  statuses: ["scheduled", "completed", "canceled"],
  platforms: Object.entries({ Instagram: ["Post", "Reel"], TikTok: ["Video"], Threads: ["Post"] }).map(
    ([label, contentTypes], index) => {
      const id = idOf((index + 1) * 10);
      const entry = (
        name: string,
        order: number,
      ): { key: string; label: string; is_active: true; sort_order: number } => ({
        key: name.toLowerCase(),
        label: name,
        is_active: true,
        sort_order: order,
      });
      return {
        id,
        ...entry(label, index),
        logo_key: null,
        content_types: contentTypes.map((name, order) => ({
          id: idOf((index + 1) * 10 + order + 1),
          platform_id: id,
          ...entry(name, order),
        })),
      };
    },
  ),
};

export function scheduleHandlers({ state, seed }: World): Handlers {
  function create(fields: EntryFields, createdBy: string): ScheduleEntry {
    if (!fields.scheduled_for) throw new Refusal(422, "scheduled_for must be a time");
    const owner = fields.owner_org_id
      ? { owner_type: "org", owner_user_id: null }
      : { owner_type: "user", owner_user_id: fields.owner_user_id ?? createdBy };
    return labelled(seed.scheduleEntry({ ...fields, ...owner, created_by_user_id: createdBy }));
  }

  return {
    "schedule.catalog": () => catalog,

    "schedule.create"({ body: { org_id, ...fields }, caller }: Call<EntryFields>) {
      if (org_id && state.members.get(org_id)?.includes(caller.id) === false) {
        throw new Refusal(403, "not a member of this organisation");
      }
      return create({ ...fields, owner_org_id: org_id ?? null }, caller.id);
    },

    "internal.createScheduleEntry": ({ body, caller }: Call<EntryFields>) => create(body, caller.id),

    "schedule.list"({ parameters }: Call<never, ListQuery>) {
      const fields = {
        status: "status",
        model_id: "model_id",
        platform_id: "platform_id",
        content_type_id: "content_type_id",
      } as const;
      return pageOf(filtered(state.schedule, parameters, fields, "scheduled_for"), parameters);
    },

    "schedule.update"({ id, body: { org_id, ...fields } }: Call<EntryFields>) {
      const owner = org_id === undefined ? {} : { owner_org_id: org_id };
      return labelled(
        Object.assign(find(state.schedule, id, "schedule entry"), fields, owner, { updated_at: now() }),
      );
    },

    "schedule.complete": ({ body, caller }: Call<{ schedule_id: string; completed_at?: string }>) =>
      Object.assign(find(state.schedule, body.schedule_id, "schedule entry"), {
        status: "completed",
        completed_at: body.completed_at ?? now(),
        completed_by_user_id: caller.id,
      }),

    "schedule.delete": ({ id }) => ({
      id,
      deleted: state.schedule.delete(find(state.schedule, id, "schedule entry").id),
    }),
  };
}

/** Ids that are not in the catalog are let through, without labels, so that tests can make their own up. */
function labelled(entry: ScheduleEntry): ScheduleEntry {
  const platform = catalog.platforms?.find(({ id }) => id === entry.platform_id);
  const contentType = platform?.content_types?.find(({ id }) => id === entry.content_type_id);
  return Object.assign(entry, {
    platform_key: platform?.key ?? null,
    platform_label: platform?.label ?? null,
    content_type_key: contentType?.key ?? null,
    content_type_label: contentType?.label ?? null,
  });
}
