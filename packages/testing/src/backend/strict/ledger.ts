import { randomUUID } from "node:crypto";
import type { Job, UsageRecord } from "@inoue-ai/core";
import { Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import { makesVideo } from "./job-types.ts";

/** Made up: no price is published. */
export function priceOf(jobType: string): number {
  return makesVideo(jobType) ? 50 : 5;
}

/** The Backend writes credits as text. */
export function asCredits(amount: number): string {
  return amount.toFixed(2);
}

/** What a job has cost. */
export type Charge = UsageRecord & Pick<Job, "engine_type">;

/** Each user's credits, and what they went on. */
export class Ledger {
  readonly balances = new Map<string, number>();
  /** By the job's id. */
  readonly #charges = new Map<string, Charge>();
  readonly #openingBalance: number;

  constructor(openingBalance: number) {
    this.#openingBalance = openingBalance;
  }

  balanceOf(userId: string): number {
    return this.balances.get(userId) ?? this.#openingBalance;
  }

  chargesOf(userId: string): Charge[] {
    return [...this.#charges.values()].filter(({ user_id }) => user_id === userId);
  }

  costOf(jobId: string): number {
    return Number(this.#charges.get(jobId)?.cost_credits ?? 0);
  }

  /** Throws a 402 unless the user can pay for a job of each of these types. */
  ensure(userId: string, jobTypes: string[]): void {
    const [cost, balance] = [jobTypes.reduce((sum, type) => sum + priceOf(type), 0), this.balanceOf(userId)];
    if (cost <= balance) return;
    const message = `this costs ${asCredits(cost)} credits, and the wallet has ${asCredits(balance)}`;
    throw new Refusal(402, message, undefined, "payment_required");
  }

  charge(user_id: string, { id: job_id, job_type, engine_type, model_id }: Job): void {
    this.balances.set(user_id, this.balanceOf(user_id) - priceOf(job_type));
    const cost = { cost_credits: asCredits(priceOf(job_type)), compute_seconds: null, created_at: now() };
    this.#charges.set(job_id, {
      id: randomUUID(),
      user_id,
      job_id,
      job_type,
      engine_type,
      model_id,
      ...cost,
    });
  }

  /** The charge is struck out, so it comes back once, and the usage always adds up to what the wallet lacks. */
  refund(jobId: string): void {
    const charge = this.#charges.get(jobId);
    if (!charge) return;
    this.balances.set(charge.user_id, this.balanceOf(charge.user_id) + this.costOf(jobId));
    this.#charges.delete(jobId);
  }
}
