import type { ClientWith } from "../client/create-client.ts";
import type { Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import type { OrderCall } from "./call/order-call.ts";
import { canonical } from "./input/fingerprint.ts";
import type { Input } from "./input/input.ts";
import type { References } from "./input/references.ts";
import { creationOf, type Lookup, type Order } from "./protocol/order.ts";
import { type Habits, matchOf, SentInput } from "./search/compare-job.ts";
import { referenceField } from "./search/job-fields.ts";
import { jobLister } from "./search/job-listing.ts";
import type { OrderRequest } from "./stores/journal.ts";

export type OrderingClient = ClientWith<"jobs" | "vision">;

/** An order for a job of `vision`. */
export class VisionOrder implements Order<Job> {
  readonly terms: Order<Job>["terms"];

  readonly #call: OrderCall<OrderingClient>;
  readonly #input: Input;
  readonly #references: References;

  constructor(
    call: OrderCall<OrderingClient>,
    input: Input,
    fingerprint: string | undefined,
    references: References,
  ) {
    const { jobType, pictures } = input;
    this.terms = { input: fingerprint, job_type: jobType, pictures: pictures > 1 ? pictures : undefined };
    this.#call = call;
    this.#input = input;
    this.#references = references;
  }

  async upload(): Promise<string[] | undefined> {
    const { blobs } = this.#input;
    return blobs[0] && Promise.all(blobs.map((blob) => this.#references.upload(blob, this.#call)));
  }

  evidence(): Pick<OrderRequest, "known_job" | "echoed"> {
    const { account, memory } = this.#call;
    return { known_job: account.knownJob, echoed: memory.habits.get(this.#input.jobType)?.echoed };
  }

  async send({ at, assets = [] }: OrderRequest, options: CallOptions): Promise<Job> {
    const { client, account } = this.#call;
    const { engine, jobType } = this.#input;
    const job = await client.vision[engine](this.#input.body(assets) as never, options);
    if (typeof job?.id !== "string") return job;
    const created = creationOf(job);
    if (created) account.skew = [created[0] - Date.now(), created[1] - at];
    account.knownJob = {
      id: job.id,
      job_type: jobType,
      created: created?.[0] ?? at + (account.skew?.[0] ?? 0),
    };
    this.learnFrom(job, assets);
    return job;
  }

  /** Notes how the Backend shows an input, from a job that is known to be this order's. */
  learnFrom(job: Job, assets?: string[]): void {
    const { memory, account } = this.#call;
    const { jobType, engine, blobs } = this.#input;
    // A copy, since a request that is out holds what was known when it left.
    const known = memory.habits.get(jobType);
    const habits: Habits = { echoed: { ...known?.echoed }, defaults: { ...known?.defaults } };
    const areIdsUnknown = blobs.length > 0 && !assets;
    const sent = new SentInput(this.#input.bodyAsSent(assets ?? []), engine);
    sent.learn(job, account.user, habits, areIdsUnknown ? referenceField : undefined);
    memory.habits.set(jobType, habits);
  }

  lookup(request: OrderRequest): Lookup<Job> {
    const call = this.#call;
    const body = this.#input.bodyAsSent(request.assets ?? []);
    const sent = new SentInput(body, this.#input.engine);
    return {
      body: canonical(body),
      listName: "jobs",
      createLister: () => jobLister(call.account.user),
      match(job) {
        const habits = call.memory.habits.get(body.job_type);
        const echoed = { ...habits?.echoed };
        for (const [field, was] of Object.entries(request.echoed ?? {}))
          echoed[field] = was && echoed[field] !== false;
        return matchOf(sent.compare(job, call.account.user, habits?.defaults), echoed);
      },
    };
  }
}
