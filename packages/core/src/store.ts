/**
 * Where orders are kept, so that any number of processes pay for a key once. `@inoue-ai/stores` has stores on Redis,
 * Postgres and D1. A name has at most 600 characters, and a value is JSON of a few hundred.
 */
export interface OrderStore {
  /** Gives the value of the last swap that succeeded, or `undefined` if there is none. */
  get(name: string): Promise<string | undefined>;
  /** Writes `next` only if the value is still `expected`, and says whether it did. `undefined` means absent. */
  swap(name: string, expected: string | undefined, next: string): Promise<boolean>;
}
