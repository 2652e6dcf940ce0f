import type { Job } from "@inoue-ai/core";

/** The search for a lost order allows a job's time to be off by this much. */
export const slackMs = 2000;

const endings = ["succeeded", "completed", "failed", "canceled", "cancelled"];

/** As a wait decides it. */
export function hasEnded({ status, finished_at }: Job): boolean {
  return endings.includes(status) || (Boolean(finished_at) && status !== "queued" && status !== "running");
}

/** In either spelling. */
export const hasSucceeded = ({ status }: Job): boolean => ["succeeded", "completed"].includes(status);
/** In either spelling. */
export const isCanceled = ({ status }: Job): boolean => ["canceled", "cancelled"].includes(status);

/** Go writes an id that is absent as the nil UUID. */
export function idOf(id: unknown): string | undefined {
  return typeof id === "string" && /[^0-]/.test(id) ? id.toLowerCase() : undefined;
}

/** A time in milliseconds, or NaN if it has no zone. */
export function timeOf(text: string | null | undefined): number {
  return /:.*(z|[+-]\d\d:?\d\d)$/i.test(text ?? "") ? Date.parse(text ?? "") : Number.NaN;
}

/** The Backend writes credits as text. NaN stands for none. */
export function creditsOf(text: string | null | undefined): number {
  return Number(text || Number.NaN);
}

/** By how much a balance has fallen. Sums of decimal prices are not exact, so it is rounded. */
export const dropOf = (before: number, after: number): number => Number((before - after).toFixed(6));

/** Each field of a job's input, at whatever depth it stands, as the search for a lost order reads it. */
export function inputFields(input: unknown): [name: string, value: unknown][] {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return [];
  return Object.entries(input).flatMap((field) => [field, ...inputFields(field[1])]);
}
