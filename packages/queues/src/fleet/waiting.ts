/** Says whether `work` resolved within the limit, and rejects if it does so first. BullMQ's calls have no limit. */
export function resolvesWithin(limitMs: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(false), limitMs);
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}

/** Keeps `work` in `pending` until it has settled. */
export function tracked<Value>(pending: Set<Promise<unknown>>, work: Promise<Value>): Promise<Value> {
  pending.add(work);
  return work.finally(() => pending.delete(work));
}
