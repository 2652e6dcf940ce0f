import type { Job } from "@inoue-ai/core";
import { creationOf, endingOf, isRecord } from "@inoue-ai/core/internal";

/** As a wait decides it. */
export const hasEnded = (job: Job): boolean => endingOf(job) !== undefined;
/** In either spelling. */
export const hasSucceeded = (job: Job): boolean => endingOf(job) === "succeeded";
/** In either spelling. */
export const isCanceled = (job: Job): boolean => endingOf(job) === "canceled";

/** A time in milliseconds, as the search for a lost order reads it, or NaN if it has no zone. */
export function timeOf(text: string | null): number {
  return creationOf({ created_at: text })?.[0] ?? Number.NaN;
}

/** The Backend writes credits as text. NaN stands for none. */
export function creditsOf(text: string | null | undefined): number {
  return Number(text || Number.NaN);
}

/** By how much a balance has fallen. Sums of decimal prices are not exact, so it is rounded. */
export const dropOf = (before: number, after: number): number => Number((before - after).toFixed(6));

/** Each field of a job's input, at whatever depth it stands. */
export function inputFields(input: unknown): [name: string, value: unknown][] {
  if (!isRecord(input)) return [];
  return Object.entries(input).flatMap((field) => [field, ...inputFields(field[1])]);
}
