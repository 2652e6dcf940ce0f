import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InoueClient, type Job, type OrderStore, type ScheduleEntry, type User } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { startBackend } from "@inoue-ai/testing";
import { onTestFinished } from "vitest";

export const login = { email: "studio@example.com", password: "a long password" };

export const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

export function picture(prompt: string) {
  return { job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1", resolution: "1K" } as const;
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "inoue-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function collect<Item>(source: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of source) items.push(item);
  return items;
}

/** A store as a user would write one. */
export class MapStore implements OrderStore {
  constructor(readonly values = new Map<string, string>()) {}

  async get(name: string): Promise<string | undefined> {
    return this.values.get(name);
  }

  async swap(name: string, expected: string | undefined, next: string): Promise<boolean> {
    if (this.values.get(name) !== expected) return false;
    this.values.set(name, next);
    return true;
  }
}

/** A strict local Backend that runs its jobs, and its one user, until the test ends. `replica` is another client of theirs. */
export async function connect(knownUser?: User) {
  const backend = await startBackend({ strict: true, autoRun: true });
  onTestFinished(() => backend.close());
  if (knownUser) backend.state.accounts.set(knownUser.id, { user: knownUser, password: login.password });
  else backend.seed.user(login);
  function replica(accessToken?: string): InoueClient {
    const client = new InoueClient({ baseUrl: backend.url, transport: nodeTransport(), accessToken });
    onTestFinished(() => client.close());
    return client;
  }
  const tokens = await replica().auth.login(login);
  return {
    backend,
    tokens,
    client: replica(tokens.access_token),
    replica: () => replica(tokens.access_token),
    /** The prompt of each order that has reached the Backend. */
    ordered: (): unknown[] =>
      backend.requests.flatMap(({ operation, body }) =>
        operation?.startsWith("vision.") ? [Object(body).prompt] : [],
      ),
  };
}

interface Recording {
  recorded_ms: number;
  user: User;
  jobs: Job[];
  outputs: Record<string, string[]>;
  schedule: ScheduleEntry[];
}

/**
 * A Backend with what it held when the release had written its files. So that the date does not matter, `retime`
 * moves the times in a recorded text to make the recording an hour old.
 */
export async function restoreBackend(name: string) {
  const shiftMs = Date.now() - 3_600_000 - (JSON.parse(read(name)) as Recording).recorded_ms;
  const retime = (text: string) =>
    text
      .replace(/\b\d{13}\b/g, (time) => String(Number(time) + shiftMs))
      .replace(/(?<=_at": ")[^"]+/g, (time) => new Date(Date.parse(time) + shiftMs).toISOString());
  const { user, jobs, outputs, schedule }: Recording = JSON.parse(retime(read(name)));
  const connection = await connect(user);
  const { seed, state } = connection.backend;
  for (const job of jobs) seed.job(job);
  for (const entry of schedule) seed.scheduleEntry(entry);
  for (const [jobId, ids] of Object.entries(outputs)) {
    for (const id of ids)
      seed.file("fetched again", { id, owner_user_id: user.id, content_type: "image/png" });
    state.outputs.set(jobId, ids);
  }
  return { ...connection, retime, jobs, schedule };
}
