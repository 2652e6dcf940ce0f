import type { OrderStore } from "@inoue-ai/core";

/** A store of orders for your tests. It lives in this process, and keeps every order. Share it to act as replicas. */
export function memoryStore(): OrderStore {
  const values = new Map<string, string>();
  return {
    async get(name) {
      return values.get(name);
    },
    async swap(name, expected, next) {
      if (values.get(name) !== expected) return false;
      values.set(name, next);
      return true;
    },
  };
}
