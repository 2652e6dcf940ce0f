/** What a section is told of this run of the benchmark. */
export interface Run {
  url: string;
  /** In a round, each contender takes one turn. */
  rounds: number;
  /** Limits the contenders. What a chosen one is compared with is measured all the same. */
  only: string[] | undefined;
  /** Where each process that takes turns writes a CPU profile. */
  profileFolder: string | undefined;
}

/** Those of `names` that this run measures. */
export function chosen(names: string[], { only }: Run): string[] {
  return names.filter((name) => only?.includes(name) ?? true);
}
