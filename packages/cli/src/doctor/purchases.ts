import { randomUUID } from "node:crypto";
import { type InoueClient, type Job, SdkError, TransportError } from "@inoue-ai/core";
import { fieldOf } from "@inoue-ai/core/internal";
import { cited } from "../invocation.ts";
import { engineOf } from "./contract.ts";
import { failureOf } from "./findings.ts";
import { creditsOf, hasEnded } from "./job-fields.ts";
import { picture } from "./picture.ts";
import { poll, type Session } from "./session.ts";

/** How the prompt of each job that a run buys begins. */
export const promptStart = "a plain grey square, inoue doctor";

/** Makes all that the checks make, and undoes it afterwards. */
export class Purchases {
  /** It is this run's alone, so that a job whose answer was lost can be told from any other. */
  readonly prompt = `${promptStart} ${randomUUID().slice(0, 8)}`;

  readonly #session: Session;
  readonly #jobs = new Set<string>();
  /** With the client that may delete each. */
  readonly #uploads = new Map<string, InoueClient>();
  #hasLostOrder = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Sends an order once. Ctrl-C does not cut it short, since its answer names the job to cancel. */
  async order(job_type: string, fields: object = {}): Promise<Job> {
    const { client, options } = this.#session;
    options.signal.throwIfAborted();
    try {
      const engine = engineOf.get(job_type) as "flux";
      const job = await client.vision[engine]({ job_type, prompt: this.prompt, ...fields }, { retry: false });
      if (typeof job?.id !== "string") {
        throw new TransportError({ code: "invalid_response", message: "no id", mayHaveSucceeded: true });
      }
      this.#jobs.add(job.id);
      return job;
    } catch (error) {
      this.#hasLostOrder ||= fieldOf(error, "mayHaveSucceeded") === true;
      throw error;
    }
  }

  /** Uploads a small picture. As with an order, Ctrl-C waits for its id. */
  async upload(client: InoueClient): Promise<{ asset_id: string; storage_key: string }> {
    this.#session.options.signal.throwIfAborted();
    try {
      const upload = await client.assets.upload(picture(), {}, { timeoutMs: 30_000 });
      this.#uploads.set(upload.asset_id, client);
      return upload;
    } catch (error) {
      const assetId = fieldOf(error, "assetId");
      if (typeof assetId === "string") this.#uploads.set(assetId, client);
      throw error;
    }
  }

  /** The wallet's balance, or NaN if it cannot be read. */
  async balance(): Promise<number> {
    const { client, options } = this.#session;
    return creditsOf((await client.credits.wallet(options).catch(() => undefined))?.balance_credits);
  }

  /** Cancels the jobs that have not ended, and deletes the files. It gives a sentence for each thing that is left. */
  async cleanUp(): Promise<string[]> {
    const { client } = this.#session;
    const left: string[] = [];
    const attempt = (what: string, step: () => Promise<unknown>): Promise<unknown> =>
      step().catch((error: unknown) => left.push(`${what}: the request got ${failureOf(error)}.`));
    const remove = (asset_id: string, owner: InoueClient): Promise<unknown> =>
      attempt(`The asset ${asset_id} could not be deleted`, () =>
        owner.assets.delete({ asset_id }).catch((error: unknown) => {
          if (!(error instanceof SdkError && error.status === 404)) throw error;
        }),
      );

    if (this.#hasLostOrder && !(await this.#findLostJob())) {
      left.push(
        `An order got no answer, and its job was not found. If ${cited("jobs list")} shows one, cancel it.`,
      );
    }
    for (const job_id of this.#jobs) {
      await attempt(`The job ${job_id} could not be cancelled`, async () => {
        const job = await client.jobs.get(job_id).catch(() => undefined);
        if (job && hasEnded(job)) return;
        if (!hasEnded(await client.jobs.cancel({ job_id })))
          left.push(`The job ${job_id} goes on, though it was cancelled.`);
      });
      await attempt(`The files of the job ${job_id} could not be listed`, async () => {
        for (const { id } of (await client.jobs.outputs(job_id)) ?? []) await remove(id, client);
      });
    }
    for (const [id, owner] of this.#uploads) await remove(id, owner);
    return left;
  }

  async #findLostJob(): Promise<boolean> {
    const { client, limits } = this.#session;
    const isLost = (job: Job): boolean =>
      !this.#jobs.has(job.id) && JSON.stringify(job).includes(this.prompt);
    // The list's order is not published. A day allows for any time zone.
    const query = { start: new Date(Date.now() - 86_400_000), page_size: 100 };
    const lost = await poll(
      { limits, options: { signal: new AbortController().signal } },
      limits.graceMs,
      async () => {
        for await (const job of client.jobs.list(query)) if (isLost(job)) return job;
        return undefined;
      },
    ).catch(() => undefined);
    if (lost) this.#jobs.add(lost.id);
    return Boolean(lost);
  }
}
