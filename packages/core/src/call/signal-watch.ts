const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function tellWatchers(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) watcher();
}

/**
 * Calls `watcher` when `signal` aborts, and gives the function that stops watching. All calls on one
 * signal share one listener, because Node warns of a leak from the eleventh.
 */
export function watchSignal(signal: AbortSignal, watcher: () => void): () => void {
  if (signal.aborted) watcher();
  const group = watchers.get(signal) ?? new Set();
  if (group.size === 0) {
    watchers.set(signal, group);
    signal.addEventListener("abort", tellWatchers);
  }
  group.add(watcher);
  return () => {
    group.delete(watcher);
    if (group.size === 0) signal.removeEventListener("abort", tellWatchers);
  };
}
