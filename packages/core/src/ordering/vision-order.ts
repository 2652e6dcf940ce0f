import type { ClientWith } from "../client/create-client.ts";
import type { Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import type { OrderCall } from "./call/order-call.ts";
import { canonical } from "./input/fingerprint.ts";
import type { Input } from "./input/input.ts";
import type { References } from "./input/references.ts";
import { creationOf, type Lookup, type Order } from "./protocol/order.ts";
import { compareJob, matchOf, tellingFields } from "./search/compare-job.ts";
import { JobListing } from "./search/job-listing.ts";
import type { OrderRequest } from "./stores/journal.ts";

export type OrderingClient = ClientWith<"jobs" | "vision">;

/** An order for a job of `vision`. */
export class JobOrder implements Order<Job> {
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
    const { login, local } = this.#call;
    return { known_job: login.knownJob, echoed: local.echoed.get(this.#input.jobType) };
  }

  async send({ at, assets = [] }: OrderRequest, options: CallOptions): Promise<Job> {
    const { client, login } = this.#call;
    const { engine, jobType } = this.#input;
    const job = await client.vision[engine](this.#input.body(assets) as never, options);
    if (typeof job?.id !== "string") return job;
    const created = creationOf(job);
    if (created) login.skew = [created[0] - Date.now(), created[1] - at];
    login.knownJob = { id: job.id, job_type: jobType, created: created?.[0] ?? at + (login.skew?.[0] ?? 0) };
    this.learnFrom(job, assets);
    return job;
  }

  /** Notes which fields the Backend shows as they were sent, from a job that is known to be this order's. */
  learnFrom(job: Job, assets?: string[]): void {
    const { local, login } = this.#call;
    const { jobType, blobs } = this.#input;
    const echoed = { ...local.echoed.get(jobType) };
    for (const [field, isSame] of Object.entries(
      compareJob(job, this.#input.bodyAsSent(assets ?? []), login.user),
    )) {
      const isComparable = isSame !== undefined && (assets || blobs.length === 0 || !field.includes("asset"));
      if (isComparable && tellingFields.test(field)) echoed[field] = isSame && echoed[field] !== false;
    }
    local.echoed.set(jobType, echoed);
  }

  lookup(request: OrderRequest): Lookup<Job> {
    const call = this.#call;
    const sent = this.#input.bodyAsSent(request.assets ?? []);
    const listing = new JobListing(call, sent.job_type, request.known_job);
    return {
      body: canonical(sent),
      list: (span, isFinal) => listing.list(span, isFinal),
      match(job) {
        const echoed = { ...call.local.echoed.get(sent.job_type) };
        for (const [field, was] of Object.entries(request.echoed ?? {}))
          echoed[field] = was && echoed[field] !== false;
        return matchOf(compareJob(job, sent, call.login.user), echoed);
      },
    };
  }
}
