import type { BaseClient } from "../../client/base-client.ts";
import type { Deadline } from "../../time/deadline.ts";
import type { Claim } from "../stores/records.ts";

/** About a megabyte. */
const mostClaims = 10_000;
const longestLookMs = 300_000;

const backends = /* @__PURE__ */ new Map<string, LocalOrders>();

/** A lost order that is being looked for. */
export interface OpenSearch {
  /** What was sent, in a form that is equal for equal orders. */
  body: string;
  couldAdopt(made: never): boolean;
}

/**
 * What this process knows of its orders on one Backend. It keeps the calls that share no store from taking one
 * another's jobs. It holds only plain data, because workerd lets no request wait for another's promise.
 */
export class LocalOrders {
  /** By job type: for each field, whether the Backend has always shown it as it was sent. */
  readonly echoed = new Map<string, Record<string, boolean>>();
  /** By the job's id, oldest first. */
  readonly claims = new Map<string, Claim>();

  /** When each last showed that it goes on. */
  readonly #searches = new Map<OpenSearch, number>();
  readonly #callsOut = new Set<{ givenUpAt: number }>();

  /** From now on it hears of this client's other paid calls too. */
  static of(client: BaseClient): LocalOrders {
    const { inFlight, settings } = client["~caller"]();
    const local = backends.get(client.baseUrl) ?? new LocalOrders();
    backends.set(client.baseUrl, local);
    inFlight.onPaidCall = (answer) => local.#follow(answer, Date.now() + settings.timeoutMs);
    return local;
  }

  /** The searches that go on. workerd ends a request's work with it, without a word. */
  get searches(): OpenSearch[] {
    for (const [search, at] of this.#searches)
      if (performance.now() - at > longestLookMs) this.#searches.delete(search);
    return [...this.#searches.keys()];
  }

  noteSearch(search: OpenSearch, goesOn: boolean): void {
    if (goesOn) this.#searches.set(search, performance.now());
    else this.#searches.delete(search);
  }

  claim(id: string, claim: Claim): void {
    this.claims.set(id, claim);
    // In one go, since a Map is slow to find its first entry after many deletions.
    if (this.claims.size <= mostClaims * 1.1) return;
    for (const oldest of this.claims.keys()) if (this.claims.size > mostClaims) this.claims.delete(oldest);
  }

  /** A job in the list may belong to a call that has yet to hear of it. */
  async untilAnswered(deadline: Deadline): Promise<void> {
    for (const call of [...this.#callsOut]) {
      while (this.#callsOut.has(call) && Date.now() < call.givenUpAt) await deadline.sleep(50);
      this.#callsOut.delete(call);
    }
  }

  #follow(answer: Promise<{ data: unknown }>, givenUpAt: number): void {
    const call = { givenUpAt };
    this.#callsOut.add(call);
    answer
      .then(({ data }) => this.claims.has(Object(data).id) || this.claim(Object(data).id, { key: "" }))
      .catch(() => {})
      .finally(() => this.#callsOut.delete(call));
  }
}
