/** The steps whose work is running, innermost first. */
interface Scope {
  owner: object;
  name: string;
  outer: Scope | undefined;
}

/** The part of `AsyncLocalStorage` that is needed here. */
interface Storage {
  getStore(): Scope | undefined;
  run<Result>(scope: Scope, work: () => Result): Result;
}

interface Runtime {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage?: new () => Storage } | undefined };
}

let storage: Storage | undefined;

/** Core imports nothing, so it asks the runtime. Where that has no `AsyncLocalStorage`, a scope ends at the first `await`. */
function createStorage(): Storage {
  const { AsyncLocalStorage } = (globalThis as Runtime).process?.getBuiltinModule?.("node:async_hooks") ?? {};
  if (AsyncLocalStorage) return new AsyncLocalStorage();
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, work) {
      current = scope;
      try {
        return work();
      } finally {
        current = scope.outer;
      }
    },
  };
}

/** `owner` tells the steps of one run from another's. */
export function withinStep<Result>(owner: object, name: string, work: () => Result): Result {
  storage ??= createStorage();
  return storage.run({ owner, name, outer: storage.getStore() }, work);
}

export function isWithinStep(owner: object, name: string): boolean {
  for (let scope = storage?.getStore(); scope; scope = scope.outer) {
    if (scope.owner === owner && scope.name === name) return true;
  }
  return false;
}
