import type { Job } from "@inoue-ai/core";
import type { BackendState } from "../state.ts";
import type { Principal } from "../tokens.ts";
import type { Owned } from "./store.ts";

/** What one caller may see. A worker sees everything, and everyone sees what has no owner, as a seed has none. */
export class View {
  /** The organisations of which the caller is a member. */
  readonly orgIds: string[];
  readonly #caller: Principal;
  readonly #colleagues: Set<string>;

  constructor({ members }: BackendState, caller: Principal) {
    const orgs = [...members].filter(([, userIds]) => userIds.includes(caller.id));
    this.orgIds = orgs.map(([id]) => id);
    this.#caller = caller;
    this.#colleagues = new Set(orgs.flatMap(([, userIds]) => userIds));
  }

  /** Whether a record is in the caller's own workspace, and not in an organisation's. */
  owns({ owner_user_id, owner_org_id }: Owned): boolean {
    return this.#isWorker || (!owner_org_id && (!owner_user_id || owner_user_id === this.#caller.id));
  }

  sees(record: Owned): boolean {
    return this.owns(record) || this.orgIds.includes(record.owner_org_id ?? "");
  }

  /** Jobs, and what they made, are open to those who share an organisation with their user. */
  seesWorkOf(userId: Job["requested_by_user_id"]): boolean {
    return this.owns({ owner_user_id: userId }) || this.#colleagues.has(userId ?? "");
  }

  get #isWorker(): boolean {
    return this.#caller.role === "worker";
  }
}
