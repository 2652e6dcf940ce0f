// When a reused connection drops, Bun sends the request again by itself, and reports only the second try.

const { Bun: bun } = globalThis as { Bun?: { version?: string } };

/** Early versions repeat any request, even in mid-answer, and then join the two answers into one body. */
const repeatsAnything = /^1\.[0-3]\./.test(bun?.version ?? "");

/** On Bun, the option that gives a request a connection of its own, if a repeat could do harm. A Request drops it. */
export function unpooledOnBun(method: string | undefined): RequestInit | undefined {
  return bun && (repeatsAnything || method === "PUT" || method === "DELETE")
    ? { keepalive: false }
    : undefined;
}
