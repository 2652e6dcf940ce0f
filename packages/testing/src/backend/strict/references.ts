import { Refusal } from "../refusal.ts";
import type { Kind, Owned } from "./store.ts";
import type { AnyCall, StrictWorld } from "./strict-world.ts";
import type { View } from "./view.ts";

/** What a field's id names, and whether the caller can see a record of that kind with that id. */
type Target = [what: string, isThere: (id: string, view: View) => boolean];

/** Makes the check that each id in a request's path or body names a record that the caller may see. */
export function referenceCheck({ state, store }: StrictWorld): (call: AnyCall) => void {
  const among = <Item>(
    what: string,
    records: Map<string, Item>,
    isSeen: (record: Item, view: View) => boolean,
  ): Target => [
    what,
    (id, view) => {
      const record = records.get(id);
      return record !== undefined && isSeen(record, view);
    },
  ];
  const isOwned = (record: Owned, view: View): boolean => view.sees(record);
  const stored = (kind: Kind): Target => among(kind, store[kind], isOwned);

  const asset = among(
    "asset",
    state.assets,
    (record, view) =>
      view.sees(record) || (record.origin_type === "job" && view.seesWorkOf(record.owner_user_id)),
  );
  const organisation: Target = ["organisation", (id, view) => view.sees({ owner_org_id: id })];
  const targets = new Map<string, Target>(
    Object.entries({
      album_id: stored("album"),
      album_ids: stored("album"),
      asset_id: asset,
      asset_ids: asset,
      collection_id: stored("collection"),
      creation_id: stored("character creation"),
      download_id: among("download", state.downloads, isOwned),
      job_id: among("job", state.jobs, (job, view) => view.seesWorkOf(job.requested_by_user_id)),
      lora_upload_asset_id: asset,
      model_id: stored("model"),
      org_id: organisation,
      owner_org_id: organisation,
      owner_user_id: among("user", state.accounts, () => true),
      prompt_template_id: stored("prompt template"),
      prompt_version_id: stored("prompt version"),
      reference_asset_id: asset,
      reference_asset_ids: asset,
      reference_video_asset_id: asset,
      schedule_id: among("schedule entry", state.schedule, isOwned),
      template_id: stored("prompt template"),
      version_id: stored("prompt version"),
      webhook_id: stored("webhook"),
      workflow_id: stored("workflow"),
    }),
  );

  return ({ operation, parameters, body, view }) => {
    const inPath = Object.entries(parameters as object).filter(([name]) =>
      operation.path.includes(`{${name}}`),
    );
    for (const [field, value] of [...inPath, ...Object.entries(body as object)]) {
      const [what, isThere] = targets.get(field) ?? [];
      // Go reads "" and null as it reads an absent field, but an item of a list is never absent.
      const ids: unknown[] = Array.isArray(value) ? value : [value].filter(Boolean);
      const unknown = ids.find((id) => isThere && !isThere(String(id), view));
      if (unknown !== undefined) throw new Refusal(404, `${what} not found: ${field} has "${unknown}"`);
    }
  };
}

/** For an id whose field does not say what it names. Another user's record is as good as none. */
export function findSeen<Item extends Owned>(
  records: Map<string, Item>,
  id: string,
  what: string,
  view: View,
): Item {
  const record = records.get(id);
  if (record && view.sees(record)) return record;
  throw new Refusal(404, `${what} not found`);
}
