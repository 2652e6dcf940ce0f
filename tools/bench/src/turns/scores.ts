import type { Extras, Turn } from "../players/player.ts";
import { median } from "./rounds.ts";

/** Each is taken per call or job. */
const measures = {
  cpuUs: ({ cpuUs, count }: Turn): number => cpuUs / count,
  ms: ({ seconds, count }: Turn): number => (seconds * 1000) / count,
  perSecond: ({ seconds, count }: Turn): number => count / seconds,
};

export type Measure = keyof typeof measures;

/** One contender against a base. */
export interface Comparison {
  /** The median of the rounds' ratios. */
  ratio: number;
  /** The same for a second process of the base. It would be 1 if there were no noise. */
  control: number;
  /** The ratio of the totals. A median overlooks a cost that comes in few turns, such as a full collection. */
  ofTotals: number;
}

/** The label of the second process of a base. */
export function controlOf(base: string): string {
  return `${base} (control)`;
}

/** The turns of a contest, by label. */
export class Scores {
  constructor(
    readonly turns: Map<string, Turn[]>,
    readonly extras = new Map<string, Extras>(),
  ) {}

  /** The median of one contender's turns. */
  figure(label: string, measure: Measure): number {
    return median(this.#turnsOf(label).map(measures[measure]));
  }

  /** A figure that the contender gave when it finished. */
  extra(label: string, name: string): number {
    return this.extras.get(label)?.[name] ?? Number.NaN;
  }

  compare(label: string, base: string, measure: Measure): Comparison {
    const of = measures[measure];
    const baseTurns = this.#turnsOf(base);
    const ratioOf = (other: string): number =>
      median(this.#turnsOf(other).map((turn, round) => of(turn) / of(baseTurns[round] as Turn)));
    return {
      ratio: ratioOf(label),
      control: ratioOf(controlOf(base)),
      ofTotals: of(total(this.#turnsOf(label))) / of(total(baseTurns)),
    };
  }

  #turnsOf(label: string): Turn[] {
    const turns = this.turns.get(label);
    if (!turns) throw new Error(`${label} took no turns`);
    return turns;
  }
}

export function total(turns: Turn[]): Turn {
  const sum = (field: keyof Turn): number => turns.reduce((all, turn) => all + turn[field], 0);
  return { count: sum("count"), seconds: sum("seconds"), cpuUs: sum("cpuUs") };
}
