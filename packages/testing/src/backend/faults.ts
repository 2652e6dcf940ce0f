import { UsageError } from "@inoue-ai/core";
import type { ReceivedRequest } from "./received-request.ts";

/** What goes wrong with a request. The fields combine: a delay and then a status, say. */
export interface Fault {
  /** Whether the delay, status or drop comes before the request takes effect (the default), or after. */
  stage?: "before" | "after" | undefined;
  delayMs?: number | undefined;
  /** Answers with this status and an error envelope, or at the storage host an error in S3's XML. */
  status?: number | undefined;
  /** With `status`: this text in place of the envelope, as a proxy would send it. */
  body?: string | undefined;
  /** With `status`: headers such as `retry-after`. */
  headers?: Record<string, string> | undefined;
  /** Cuts the connection without an answer. */
  drop?: boolean | undefined;
  /** Handles the request, sends half of the answer, and cuts the connection. */
  cutBody?: boolean | undefined;
  /** Handles the request, sends half of the answer, and then nothing, with the connection left open. */
  stallBody?: boolean | undefined;
  /** Expires every access token first, so that this request gets a 401. */
  expireToken?: boolean | undefined;
  /** At the storage host: expires this request's link first, and no other, so that it gets a 403 from now on. */
  expireLink?: boolean | undefined;
}

/** A fault, and the requests that it strikes. */
export interface FaultRule extends Fault {
  /** Such as `schedule.create`. Default: any. */
  operation?: string | undefined;
  /** How many requests it strikes. Default: 1. `Infinity` lasts until it is removed. */
  times?: number | undefined;
}

export type FaultChooser = (request: ReceivedRequest) => Fault | undefined;

const effects = ["delayMs", "status", "drop", "cutBody", "stallBody", "expireToken", "expireLink"] as const;

const isAtStorage = (operation: string | undefined): boolean => operation?.startsWith("storage.") === true;

export function unknownOperation(name: string): UsageError {
  return new UsageError(`there is no operation "${name}": use the client's name, such as "schedule.create"`);
}

/** The injected faults. The oldest that fits a request strikes it. */
export class Faults {
  readonly #choosers = new Set<FaultChooser>();
  readonly #operations: string[];

  constructor(operations: string[]) {
    this.#operations = operations;
  }

  add(rule: FaultRule | FaultChooser): () => void {
    const chooser = typeof rule === "function" ? rule : this.#chooserFor(rule);
    this.#choosers.add(chooser);
    return () => void this.#choosers.delete(chooser);
  }

  choose(request: ReceivedRequest): Fault | undefined {
    for (const chooser of this.#choosers) {
      const fault = chooser(request);
      if (fault) return fault;
    }
    return undefined;
  }

  #chooserFor({ operation, times = 1, ...fault }: FaultRule): FaultChooser {
    // A rule that can never strike would let a test pass that tests nothing.
    if (operation !== undefined && !this.#operations.includes(operation)) throw unknownOperation(operation);
    if (!effects.some((effect) => fault[effect])) {
      throw new UsageError(`a fault needs one of ${effects.join(", ")}`);
    }
    if (fault.expireLink && operation !== undefined && !isAtStorage(operation)) {
      throw new UsageError(`"${operation}" has no link to expire: use "storage.get" or "storage.put"`);
    }
    if (fault.drop !== undefined && typeof fault.drop !== "boolean") {
      throw new UsageError('drop must be true: for a drop after the write, add stage: "after"');
    }
    let left = times;
    const fits = (name: string | undefined): boolean =>
      (operation ?? name) === name && (!fault.expireLink || isAtStorage(name));
    return (request) => (fits(request.operation) && left-- > 0 ? fault : undefined);
  }
}
