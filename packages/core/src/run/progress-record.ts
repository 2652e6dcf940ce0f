import { ensure, isRecord, kindOf } from "../checks/values.ts";
import { UsageError } from "../errors.ts";
import type { ProgressParams } from "../generated/schemas.ts";
import { hasStatus } from "../task/task-failures.ts";
import { storable } from "./storable.ts";

type Progress = Record<string, unknown>;

/** All of a task's steps, as JSON, travel with each of its reports. */
const mostStepBytes = 65_536;

/** A stored progress, split into the handler's own report and what the SDK keeps beside it. */
function open(stored: unknown): { report: Progress; starts: unknown; steps: Progress; bid: unknown } {
  const {
    inoue_starts: starts,
    inoue_steps: steps,
    inoue_bid: bid,
    ...report
  } = isRecord(stored) ? stored : {};
  return { report, starts, steps: isRecord(steps) ? steps : {}, bid };
}

export function withBid(stored: unknown, bid: string): Progress {
  return { ...(isRecord(stored) && stored), inoue_bid: bid };
}

export function bidOf(stored: unknown): unknown {
  return open(stored).bid;
}

/**
 * A held task's `progress_json`: the one place that every worker can write, and that outlasts a queue's message.
 * Each write replaces the whole, so every write is made here, one at a time, from all the parts.
 */
export class ProgressRecord {
  /** The starts that were counted before this run. Each is a worker that vanished. */
  readonly crashes: number;

  readonly #send: (body: ProgressParams) => Promise<void>;
  readonly #onFailure: (error: unknown) => Promise<void>;
  /** Each step's value, as JSON. A database would reorder an object's keys, and refuse a NUL. */
  readonly #steps = new Map<string, string>();
  #report: unknown;
  #acceptedReport: unknown;
  #starts: number | undefined;
  #isBehind = false;
  #stepSavedAt = -Infinity;
  #writtenAt = 0;
  #isClosed = false;
  #writing: Promise<unknown> | undefined;
  #nextWrite: Promise<unknown> | undefined;

  /** `onFailure` is awaited before the next write. */
  constructor(
    stored: unknown,
    send: (body: ProgressParams) => Promise<void>,
    onFailure: (error: unknown) => Promise<void>,
  ) {
    const { report, starts } = open(stored);
    this.crashes = typeof starts === "number" && starts > 0 ? starts : 0;
    this.#send = send;
    this.#onFailure = onFailure;
    this.#report = this.#acceptedReport = report;
    this.#starts = this.crashes || undefined;
    this.adoptSteps(stored);
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Of the reports that pile up while a write is on its way, only the newest goes. */
  report(report: unknown): void {
    if (this.#isClosed) return;
    this.#report = report;
    void this.write();
  }

  /** A dead process can report nothing, so its start is counted beforehand. */
  countStart(): void {
    this.#starts = this.crashes + 1;
  }

  step(name: string): string | undefined {
    return this.#steps.get(name);
  }

  /** A start that saves a step is not counted as a crash, even if the process dies later. */
  addStep(name: string, json: string): void {
    const { length } = new TextEncoder().encode(JSON.stringify([...new Map(this.#steps).set(name, json)]));
    ensure(
      length <= mostStepBytes,
      `with the step "${name}", the job's steps come to ${length} bytes of JSON, and the limit is ${mostStepBytes}: store the value elsewhere, and return its key`,
    );
    this.#steps.set(name, json);
    this.#uncountStart();
  }

  removeStep(name: string): void {
    this.#steps.delete(name);
  }

  /** Takes in the steps that another worker saved while the task was not ours. */
  adoptSteps(stored: unknown): void {
    for (const [name, json] of Object.entries(open(stored).steps)) {
      if (typeof json === "string" && !this.#steps.has(name)) this.#steps.set(name, json);
    }
  }

  /** Writes the record as it is now, or newer. It resolves to the error, if that fails. */
  write(): Promise<unknown> {
    if (!this.#writing) {
      this.#writing = this.#writeNow().finally(() => {
        this.#writing = undefined;
      });
      return this.#writing;
    }
    this.#nextWrite ??= this.#writing.then(() => {
      this.#nextWrite = undefined;
      return this.write();
    });
    return this.#nextWrite;
  }

  /** As `write`, after `addStep`. */
  async writeStep(): Promise<unknown> {
    const error = await this.write();
    if (!error) this.#stepSavedAt = performance.now();
    return error;
  }

  /**
   * Writes again if the last write failed. An older write that the network held up could also land on a new step,
   * so it writes until one has gone through that was sent `lateMs` after that step.
   */
  rewriteIfDue(lateMs: number): void {
    if (!this.#isClosed && (this.#isBehind || this.#writtenAt < this.#stepSavedAt + lateMs))
      void this.write();
  }

  /** Takes no more reports, and waits for the last to be sent. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await (this.#nextWrite ?? this.#writing);
  }

  /** What to leave behind when the task is given up, if the SDK keeps anything in it. A stop does not count as a crash. */
  lastWrite(): ProgressParams | undefined {
    this.#uncountStart();
    return this.#starts !== undefined || this.#steps.size > 0 ? this.#body(this.#acceptedReport) : undefined;
  }

  #uncountStart(): void {
    if (this.#starts !== undefined) this.#starts = this.crashes;
  }

  async #writeNow(): Promise<unknown> {
    const [report, sentAt] = [this.#report, performance.now()];
    try {
      await this.#send(this.#body(report));
      this.#acceptedReport = report;
      this.#writtenAt = sentAt;
      this.#isBehind = false;
      return undefined;
    } catch (error) {
      // A report that can never be stored must not take the steps and the count with it.
      const isUnfit = error instanceof UsageError || hasStatus(error, 400, 413, 422);
      if (isUnfit && this.#acceptedReport === report) this.#acceptedReport = {};
      if (isUnfit && this.#report === report) this.#report = this.#acceptedReport;
      this.#isBehind = !isUnfit || this.#starts !== undefined;
      await this.#onFailure(error);
      return error;
    }
  }

  #body(report: unknown): ProgressParams {
    const plain: unknown = isRecord(report) && typeof report.toJSON === "function" ? report.toJSON() : report;
    ensure(kindOf(plain) === "Object", "progress takes an object, such as { percent: 50 }");
    const inoue_steps = this.#steps.size > 0 ? Object.fromEntries(this.#steps) : undefined;
    return storable({ progress_json: { ...open(plain).report, inoue_starts: this.#starts, inoue_steps } });
  }
}
