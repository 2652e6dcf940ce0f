import { networkError, TransportError } from "@inoue-ai/core";

type Fetch = (request: Request, init?: RequestInit) => Promise<Response>;

export type Ky = (url: string, options: object) => Promise<Response>;

/** The part of a ky instance that the transport uses. ky's own types cannot be imported from CommonJS. */
export interface KyInstanceLike {
  (url: string): Promise<Response>;
  extend(defaults: object): Ky;
}

/**
 * Wraps a user's ky, so that an error from one of its hooks is not taken for the request's own. A hook that
 * cannot connect somewhere else, after the Backend has answered, would pass for a write that never left.
 */
export function guardHooks(instance: KyInstanceLike, ownFetch: Fetch | undefined): Ky {
  const fromFetch = new WeakSet<object>();
  const ky = instance.extend(({ fetch: instanceFetch }: { fetch?: Fetch }) => ({
    fetch: async (request: Request, init?: RequestInit) => {
      try {
        return await (ownFetch ?? instanceFetch ?? fetch)(request, init);
      } catch (thrown) {
        const error = networkError(thrown);
        fromFetch.add(error);
        throw error;
      }
    },
    // These would change the URL that core has built.
    prefixUrl: "",
    searchParams: undefined,
  }));
  return (url, options) =>
    ky(url, options).catch((cause) => {
      throw fromFetch.has(cause)
        ? cause
        : new TransportError({ code: "connection_lost", message: "a ky hook failed", cause });
    });
}
