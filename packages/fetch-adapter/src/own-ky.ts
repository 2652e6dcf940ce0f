import { isFrameworkSignal, TransportError, UsageError } from "@inoue-ai/core";
import { unpooledOnBun } from "./bun.ts";
import type { Fetch, Sender } from "./types.ts";

export type Ky = (url: string, options: object) => Promise<Response>;

/** The part of a ky instance that the transport uses. ky's own types cannot be imported from CommonJS. */
export interface KyInstanceLike {
  (url: string): Promise<Response>;
  extend(defaults: object): Ky;
}

/** Retries, deadlines and statuses are core's. */
export const kyPoliciesOff = { retry: 0, timeout: false, throwHttpErrors: false } as const;

/** These would change core's URL, or cut its deadline short. Each major of ky knows only some of them. */
const defaultsOff = { prefixUrl: "", prefix: "", searchParams: undefined, totalTimeout: false };

/**
 * Sends through a user's ky, so that an error from one of its hooks is not taken for the request's own. A hook
 * that cannot connect somewhere else, after the Backend has answered, would pass for a write that never left.
 */
export function ownKySender(instance: KyInstanceLike, ownFetch: Fetch | undefined): Sender {
  const defaults = defaultsOf(instance);
  const ky = instance.extend(
    Object.fromEntries(Object.entries(defaultsOff).filter(([name]) => name in defaults)),
  );

  return async (url, init) => {
    let fetches = 0;
    let failure: unknown;
    async function watchedFetch(request: Request, extra?: RequestInit): Promise<Response> {
      fetches++;
      // React looks for a signal beside the Request. Any option there resets the referrer.
      const { signal, referrer, referrerPolicy } = request;
      try {
        return await (ownFetch ?? defaults.fetch ?? fetch)(request, {
          ...extra,
          ...unpooledOnBun(request.method),
          signal,
          referrer,
          referrerPolicy,
        });
      } catch (error) {
        failure = error;
        throw error;
      }
    }

    try {
      return await ky(url, { ...init, ...kyPoliciesOff, fetch: watchedFetch });
    } catch (cause) {
      // ky 2 wraps what fetch throws. A hook can fetch too, and then one failure says nothing of the rest.
      if (failure && fetches === 1) throw failure;
      if (isFrameworkSignal(cause)) throw cause;
      throw new TransportError({ code: "connection_lost", message: "a ky hook failed", cause });
    }
  };
}

/** ky shows an instance's defaults only to a function that extends them. */
function defaultsOf(instance: KyInstanceLike): { fetch?: Fetch } {
  let defaults: object | undefined;
  try {
    instance.extend((found: object) => {
      defaults = found;
      return {};
    });
  } catch {
    // Older versions take no function, and other values have no `extend`.
  }
  if (!defaults) throw new UsageError("ky must be a ky instance, of version 1.5 or later");
  return defaults;
}
