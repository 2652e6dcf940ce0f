import { isRecord } from "../../checks/values.ts";
import type { BaseClient } from "../../client/base-client.ts";
import type { Deadline } from "../../time/deadline.ts";
import { Pace } from "../protocol/pace.ts";
import type { Habits } from "../search/compare-job.ts";
import type { Crowd } from "../search/crowd.ts";
import type { Claim } from "../stores/records.ts";
import { AccountFacts } from "./account.ts";

/** About a megabyte. */
const mostClaims = 10_000;
const mostAccounts = 1000;

const backends = /* @__PURE__ */ new Map<string, ProcessMemory>();

/** What this process knows of its orders on one Backend, whichever client or store they go through. */
export class ProcessMemory {
  /** By job type. */
  readonly habits = new Map<string, Habits>();
  /** By the job's id, oldest first. They keep calls that share no store from taking one another's jobs. */
  readonly claims = new Map<string, Claim>();
  /** The lost orders, by their user and by the list that would show them. */
  readonly crowds = new Map<string, Crowd>();
  readonly pace = new Pace();

  readonly #accounts = new WeakMap<object, Map<string, AccountFacts>>();
  readonly #callsOut = new Set<{ givenUpAt: number }>();

  /** From now on it hears of this client's other paid calls too. */
  static of(client: BaseClient): ProcessMemory {
    const { inFlight, settings } = client["~caller"]();
    const memory = backends.get(client.baseUrl) ?? new ProcessMemory();
    backends.set(client.baseUrl, memory);
    inFlight.onPaidCall = (answer) => memory.#follow(answer, Date.now() + settings.timeoutMs);
    return memory;
  }

  /** The facts are forgotten with their `holder`. */
  accountOf(holder: object, credentials: string): AccountFacts {
    const accounts = this.#accounts.get(holder) ?? new Map<string, AccountFacts>();
    const known = accounts.get(credentials);
    if (known && !known.isOutdated) return known;
    if (accounts.size >= mostAccounts) accounts.clear();
    const account = new AccountFacts();
    this.#accounts.set(holder, accounts.set(credentials, account));
    return account;
  }

  claim(id: string, claim: Claim): void {
    this.claims.set(id, claim);
    // Many are dropped in one go, since a Map is slow to find its first entry after many deletions.
    if (this.claims.size <= mostClaims * 1.1) return;
    for (const oldest of this.claims.keys()) if (this.claims.size > mostClaims) this.claims.delete(oldest);
  }

  /** Waits for the paid calls that are out now, since a listed job may belong to one that has yet to hear of it. */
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
      .then(({ data }) => {
        const id = isRecord(data) && data.id;
        if (typeof id === "string" && !this.claims.has(id)) this.claim(id, { key: "" });
      })
      .catch(() => {})
      .finally(() => this.#callsOut.delete(call));
  }
}
