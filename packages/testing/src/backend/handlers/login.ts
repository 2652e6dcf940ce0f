import type { LoginParams, RefreshParams, RegisterParams, TokenPair, User } from "@inoue-ai/core";
import { find, Refusal } from "../refusal.ts";
import type { Account } from "../state.ts";
import type { Call, Handlers, World } from "./handler.ts";

export function loginHandlers({ state, seed, tokens }: World): Handlers {
  const accountOf = (email: string): Account | undefined =>
    [...state.accounts.values()].find(({ user }) => user.email === email);

  const pairFor = async (user: User): Promise<TokenPair> => ({
    access_token: await tokens.sign({ id: user.id, role: "user" }),
    refresh_token: tokens.issueRefreshToken(user.id),
    user,
  });

  return {
    "auth.register"({ body }: Call<RegisterParams>) {
      if (accountOf(body.email)) throw new Refusal(409, "email already registered");
      return pairFor(seed.user(body));
    },

    "auth.login"({ body }: Call<LoginParams>) {
      const account = accountOf(body.email);
      if (account?.password !== body.password) throw new Refusal(401, "invalid credentials");
      return pairFor(account.user);
    },

    "auth.refresh": ({ body }: Call<RefreshParams>) =>
      pairFor(find(state.accounts, tokens.spendRefreshToken(body.refresh_token), "user").user),

    "auth.logout"({ caller }) {
      tokens.revokeRefreshTokens(caller.id);
      return {};
    },

    "auth.me": ({ caller }) => ({
      user: find(state.accounts, caller.id, "user").user,
      orgs: null,
      private_content_access: false,
    }),
  };
}
