import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { InoueClient, Job } from "@inoue-ai/core";
import { fieldOf, idOf } from "@inoue-ai/core/internal";
import { CommandError } from "../../errors.ts";
import { note } from "../../terminal/notes.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { hasEnded, hasSucceeded } from "../job-fields.ts";
import { fitOf } from "../misfits.ts";
import type { Purchases } from "../purchases.ts";
import type { Session } from "../session.ts";

/** What the Backend's owner gives to those who run workers. */
export interface WorkerSecrets {
  adminToken: string;
  bootstrapSecret: string;
}

/** The methods of `internal` that the SDK's worker calls for a job. */
const usedRoutes =
  "registerWorker workerToken setWorkerStatus claimJob heartbeat progress getJob complete reclaimJob fail".split(
    " ",
  );

/** The keys that the SDK's worker keeps in a job's progress. */
const progress_json = {
  percent: 50,
  inoue_starts: 1,
  inoue_steps: { doctor: '"done"' },
  inoue_bid: "doctor",
};

/**
 * A worker with a new id, which is given one job that this run has bought. It has no other id to name, and it calls
 * neither the release nor the list of stale jobs, which reach everybody's.
 */
export class TrialWorker {
  readonly #id = randomUUID();
  readonly #session: Session;
  #client: InoueClient | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Whether it has a token. */
  get isReady(): boolean {
    return this.#client !== undefined;
  }

  /** Registers. Ctrl-C waits for that, so that the worker can be disabled. It throws if a secret is refused. */
  async register({ adminToken, bootstrapSecret }: WorkerSecrets): Promise<void> {
    const { client, findings } = this.#session;
    const unreached = unchecked("The run did not get as far. See the worker's other lines.");
    for (const name of usedRoutes) findings.record("worker-routes", unreached, `internal.${name}`);
    let variable = "INOUE_ADMIN_TOKEN";
    try {
      const params = { id: this.#id, name: "inoue-doctor" };
      await this.#route("registerWorker", () => client.internal.registerWorker(params, { adminToken }));
      variable = "INOUE_BOOTSTRAP_SECRET";
      const mint = (): Promise<string> => client.internal.workerToken(this.#id, { bootstrapSecret });
      this.#client = client.with({ accessToken: await this.#route("workerToken", mint) });
    } catch (error) {
      if (variable === "INOUE_BOOTSTRAP_SECRET") {
        note(
          `The worker ${this.#id} is registered, and cannot be disabled without a token. It holds no job.`,
        );
      }
      if (isRefusal(error) && [401, 403].includes(error.status)) {
        throw new CommandError(
          `The Backend refused ${variable}, so nothing was bought: ask its owner for the right one.`,
        );
      }
      findings.leaveUnchecked("worker", unchecked("The worker got no token: see `worker-routes`."));
    }
  }

  /** Buys a job with `order`, and takes it from its claim to its completion. It throws if it cannot go on. */
  async run(purchases: Purchases, order: () => Promise<Job>): Promise<void> {
    const { findings, options, client } = this.#session;
    const worker = this.#client as InoueClient;
    const { internal } = worker;
    await this.#route("setWorkerStatus", () => internal.setWorkerStatus("active", options));
    // Before the order, so that nothing stands between that and the claim.
    const storage_key = await this.#upload(purchases, worker);
    const { id } = await order();
    if (!(await this.#claim(id))) {
      return findings.leaveUnchecked("worker", unchecked("The job could not be claimed: see `first-claim`."));
    }

    await this.#route("heartbeat", () => internal.heartbeat(id, options)).catch(() => {});
    await findings.check("progress-keys", async () => {
      await this.#route("progress", () => internal.progress(id, { progress_json }, options));
      const kept = (await this.#route("getJob", () => internal.getJob(id, options))).progress_json;
      const lost = Object.entries(progress_json).filter(
        ([key, value]) => key.startsWith("inoue_") && !isDeepStrictEqual(fieldOf(kept, key), value),
      );
      return lost.length > 0
        ? differs(`A progress write does not keep ${lost.map(([key]) => `\`${key}\``).join(", ")}.`)
        : holds("A progress write keeps the SDK's own keys.");
    });

    await findings.check("completion", async () => {
      const key = storage_key ?? (await purchases.upload(client)).storage_key;
      const assets = [{ asset_type: "image", storage_key: key }];
      try {
        await this.#route("complete", () => internal.complete(id, { assets }, options));
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return differs(`A completion that has only \`assets\` gets ${failureOf(error)}.`);
      }
      const job = await client.jobs.get(id, options);
      return hasSucceeded(job) && (await client.jobs.outputs(id, options))?.length
        ? holds("A completion that has only `assets` ends the job, with that output.")
        : differs("A completion was taken, but the job did not succeed with an output.");
    });

    await findings.check("lost-claim", () => this.#lostClaim(id));
  }

  /** No route deletes a worker. It gives a sentence if this one could not be disabled. */
  async disable(): Promise<string[]> {
    try {
      await this.#client?.internal.setWorkerStatus("disabled");
      return [];
    } catch (error) {
      return [`The worker ${this.#id} could not be disabled: the request got ${failureOf(error)}.`];
    }
  }

  async #upload(purchases: Purchases, worker: InoueClient): Promise<string | undefined> {
    let key: string | undefined;
    await this.#session.findings.check("worker-upload", async () => {
      try {
        key = (await purchases.upload(worker)).storage_key;
        return holds("A worker's token can upload a file.");
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return differs(`An upload with a worker's token gets ${failureOf(error)}.`);
      }
    });
    return key;
  }

  async #claim(id: string): Promise<boolean> {
    const { findings, options, client } = this.#session;
    const { internal } = this.#client as InoueClient;
    const error = await this.#route("claimJob", () => internal.claimJob(id, options)).then(
      () => undefined,
      (thrown: unknown) => thrown,
    );
    if (error && !isRefusal(error)) throw error;
    const job = await client.jobs.get(id, options);
    const holder = idOf(job.claimed_by_worker_id);
    const isTaken = holder ? holder !== this.#id : error && job.status !== "queued";
    let verdict = holds("A new job could be claimed straight after its order.");
    if (isTaken) verdict = differs("Another worker had the new job before this one could claim it.");
    else if (error) verdict = differs(`A claim of a queued job gets ${failureOf(error)}.`);
    findings.record("first-claim", verdict);
    return verdict.result === "holds";
  }

  /** A job that has ended is nobody's. That also shows `reclaim` and `fail` to exist, without a job for each. */
  async #lostClaim(id: string): Promise<Verdict> {
    const { options, client, findings } = this.#session;
    const { internal } = this.#client as InoueClient;
    const job = await client.jobs.get(id, options);
    if (!hasEnded(job) && !hasEnded(await client.jobs.cancel({ job_id: id }, options))) {
      return unchecked("The job could not be ended. Run it again later.");
    }
    const calls = {
      heartbeat: () => internal.heartbeat(id, options),
      reclaimJob: () => internal.reclaimJob(id, options),
      fail: () => internal.fail(id, { error_json: { message: "inoue doctor" } }, options),
    };
    const faults: string[] = [];
    for (const [name, call] of Object.entries(calls)) {
      const error = await call().then(
        () => undefined,
        (thrown: unknown) => thrown,
      );
      if (error && !isRefusal(error)) throw error;
      const status = fieldOf(error, "status");
      if (status !== 409) faults.push(`\`${name}\` gets ${error ? failureOf(error) : "no error"}`);
      if (name === "heartbeat") continue;
      const isThere = status !== 404 && status !== 405;
      const verdict = isThere ? holds("The route exists.") : differs(`The route answers with a ${status}.`);
      findings.record("worker-routes", verdict, `internal.${name}`);
    }
    return faults.length > 0
      ? differs(`For a job that has ended, ${faults.join(", and ")}, where a 409 is expected.`)
      : holds("A heartbeat, a reclaim and a failure of a job that has ended each get a 409.");
  }

  /** Makes a call, and notes whether its route exists and its answer fits the contract. */
  async #route<Result>(name: string, call: () => Promise<Result>): Promise<Result> {
    const { findings, traffic, options } = this.#session;
    const method = `internal.${name}`;
    const fit = (): Verdict =>
      fitOf(method, fieldOf(traffic.last(method)?.json, "data"), traffic.privateText);
    try {
      const result = await call();
      findings.record("worker-routes", fit(), method);
      return result;
    } catch (error) {
      options.signal.throwIfAborted();
      let verdict = hindered(error);
      if (fieldOf(error, "code") === "invalid_response") verdict = fit();
      else if (fieldOf(error, "status") === 409) verdict = holds("The route exists.");
      else if (isRefusal(error)) verdict = differs(`The route answers with ${failureOf(error)}.`);
      findings.record("worker-routes", verdict, method);
      throw error;
    }
  }
}
