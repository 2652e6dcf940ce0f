import { randomUUID } from "node:crypto";
import type { Asset, Download, Job, ScheduleEntry, Transcription, User, WorkerRecord } from "@inoue-ai/core";
import { record } from "./samples.ts";
import { type BackendState, now } from "./state.ts";

type Add<Item> = (fields?: { [Field in keyof Item]?: Item[Field] | undefined }) => Item;

/** Adds records to the Backend. A field that you leave out gets a value that fits the contract. */
export interface Seed {
  /** A queued job. */
  job: Add<Job>;
  /** A queued download. */
  download: Add<Download>;
  /** A queued transcription request. */
  transcription: Add<Transcription>;
  scheduleEntry: Add<ScheduleEntry>;
  asset: Add<Asset>;
  /** A registered worker. */
  worker: Add<WorkerRecord>;
  /** A user who can log in. */
  user(fields: { email: string; password: string; display_name?: string | undefined }): User;
}

export function createSeed(state: BackendState): Seed {
  function adder<Item extends { id: string }>(
    items: Map<string, Item>,
    schema: string,
    defaults: object,
  ): Add<Item> {
    return (fields) => {
      const given = Object.entries(fields ?? {}).filter(([, value]) => value !== undefined);
      const times =
        schema === "worker.Worker" ? { updated_at: now() } : { created_at: now(), updated_at: now() };
      const known: object = { id: randomUUID(), ...times, ...defaults, ...Object.fromEntries(given) };
      const item = record<Item>(schema, known);
      items.set(item.id, item);
      return item;
    };
  }
  const queued = { status: "queued", claimed_by_worker_id: null };
  return {
    job: adder(state.jobs, "JobResponse", { ...queued, job_type: "image_generation" }),
    download: adder(state.downloads, "DownloadResponse", queued),
    transcription: adder(state.transcriptions, "worker.Transcription", queued),
    scheduleEntry: adder(state.schedule, "ScheduleEntryResponse", { status: "scheduled" }),
    asset: adder(state.assets, "AssetResponse", { asset_type: "image" }),
    worker: adder(state.workers, "worker.Worker", { name: "worker", status: "active" }),
    user({ email, password, display_name }) {
      const user = record<User>("UserResponse", { id: randomUUID(), email, display_name });
      state.accounts.set(user.id, { user, password });
      return user;
    },
  };
}
