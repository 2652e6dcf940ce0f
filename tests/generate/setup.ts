import { join } from "node:path";
import { scratchFolder } from "../support/processes.ts";
import { clientFor, localBackend } from "../support/setup.ts";

export const picture = (prompt = "a lighthouse") => ({
  job_type: "flux2_pro_t2i",
  prompt,
  aspect_ratio: "1:1",
  resolution: "1K",
});
export const quick = { settleMs: 300 };
export const lostAnswer = { operation: "vision.flux", drop: true, stage: "after" };
export const lostRequest = { operation: "vision.flux", drop: true };

/** A strict Backend that runs its jobs, and a user of it. `twin` is the same user in another process. */
export async function shop(options = {}, clientOptions = {}) {
  const backend = await localBackend({ strict: true, autoRun: true, ...options });
  const accessToken = await backend.createToken();
  const connect = () => clientFor(backend.url, { accessToken, ...clientOptions });
  const [userId] = backend.state.accounts.keys();
  const paidJobs = () =>
    [...backend.state.jobs.values()].filter((job) => job.requested_by_user_id === userId);
  async function addColleague() {
    const token = await backend.createToken();
    backend.state.members.set(crypto.randomUUID(), [...backend.state.accounts.keys()]);
    return clientFor(backend.url, { accessToken: token });
  }
  const path = join(scratchFolder(), "batch.jsonl");
  return { backend, client: connect(), twin: connect(), connect, userId, paidJobs, addColleague, path };
}

/** Has the Backend show each job as `change` makes it. */
export function showJobs(backend, change) {
  for (const operation of ["vision.flux", "jobs.get"])
    backend.stub(operation, async ({ original }) => change(await original()));
  backend.stub("jobs.list", async ({ original }) => ({
    items: (await original()).items?.map(change) ?? null,
  }));
}

export const withoutInput = ({ input_json: _, ...job }) => job;
