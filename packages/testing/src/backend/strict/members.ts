import type { OrgInviteParams } from "@inoue-ai/core";
import { find, Refusal } from "../refusal.ts";
import { now } from "../state.ts";
import { listOf } from "./lists.ts";
import { childrenOf } from "./record-kinds.ts";
import { insert, type Stored } from "./store.ts";
import type { ListCall, StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

type Member = StrictCall<{
  org_id: string;
  user_id?: string | null;
  member_id?: string | null;
  role?: string;
}>;

/** Who is in which organisation. `state.members` has the last word, since a test may write to it. */
export function memberHandlers({ state, store }: StrictWorld, records: StrictHandlers): StrictHandlers {
  const memberIds = (orgId: string): string[] => state.members.get(orgId) ?? [];

  /** An organisation that a test has put into `state.members` is its first member's. */
  function orgOf(id: string): Stored {
    const made = { name: id, owner_user_id: memberIds(id)[0], status: "active", created_at: now() };
    const org = store.organisation.get(id) ?? { id, owner_org_id: id, ...made };
    store.organisation.set(id, org);
    return org;
  }

  function membershipOf(org_id: string, user_id: string): Stored {
    const known = childrenOf(store, "membership", "org_id", org_id).find((one) => one.user_id === user_id);
    if (known) return known;
    const { email, display_name: name } = state.accounts.get(user_id)?.user ?? {};
    const role = orgOf(org_id).owner_user_id === user_id ? "owner" : "member";
    return insert(store.membership, { org_id, user_id, email, name, role, status: "active" });
  }

  const membershipsOf = (orgId: string): Stored[] => memberIds(orgId).map((id) => membershipOf(orgId, id));

  function memberIn({ org_id, user_id, member_id }: Member["body"]): Stored {
    const member = membershipsOf(org_id).find((one) => one.user_id === user_id || one.id === member_id);
    if (!member) throw new Refusal(404, "member not found");
    return member;
  }

  function remove({ id, org_id, user_id }: Stored): boolean {
    const others = memberIds(String(org_id)).filter((other) => other !== user_id);
    state.members.set(String(org_id), others);
    return store.membership.delete(id);
  }

  const withOrgs =
    (name: string): StrictHandlers[string] =>
    (call) => {
      for (const id of call.view.orgIds) orgOf(id);
      return records[name]?.(call);
    };

  return {
    ...Object.fromEntries(["orgs.get", "orgs.list", "orgs.bulkUpdate"].map((name) => [name, withOrgs(name)])),

    "orgs.create"(call) {
      const org = records["orgs.create"]?.(call) as Stored;
      state.members.set(org.id, [call.caller.id]);
      return org;
    },

    "orgs.delete"(call: StrictCall) {
      const answer = withOrgs("orgs.delete")(call) as Stored;
      state.members.delete(answer.id);
      return answer;
    },

    "orgs.listMembers": (call: ListCall) => listOf(membershipsOf(call.id), call),
    "orgs.changeRole": ({ body }: Member) => Object.assign(memberIn(body), { role: body.role }),
    "orgs.removeMember": ({ body }: Member) => ({ deleted: remove(memberIn(body)) }),
    "orgs.quit": ({ body, caller }: Member) => ({ quit: remove(memberIn({ ...body, user_id: caller.id })) }),

    "orgs.inviteMember"({ body: { org_id, user_id, email, role } }: StrictCall<OrgInviteParams>) {
      const { user } =
        [...state.accounts.values()].find(({ user }) =>
          user_id ? user.id === user_id : user.email === email,
        ) ?? {};
      if (!user) throw new Refusal(404, "user not found");
      if (memberIds(org_id).includes(user.id)) throw new Refusal(409, "the user is a member already");
      state.members.set(org_id, [...memberIds(org_id), user.id]);
      return Object.assign(membershipOf(org_id, user.id), { role });
    },

    "auth.me": ({ caller, view }) => ({
      user: find(state.accounts, caller.id, "user").user,
      orgs: view.orgIds.map((orgId) => {
        const { id: membership_id, role } = membershipOf(orgId, caller.id);
        return { ...orgOf(orgId), membership_id, role };
      }),
    }),
  };
}
