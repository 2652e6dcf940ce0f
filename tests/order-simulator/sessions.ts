// The account's logins: access tokens of 15 minutes, and refresh tokens that work once.
import { tokenFor } from "../simulator/backend.ts";

export const user = "11111111-1111-4111-8111-111111111111";
export const login = { email: "studio@example.com", password: "a long password" };

export function createSessions({ clock, random, troubles }) {
  const refreshTokens = new Set();
  function newPair() {
    const refresh_token = random.uuid();
    refreshTokens.add(refresh_token);
    const exp = Math.floor(Date.now() / 1000) + 900;
    return { access_token: tokenFor({ sub: user, issuedAt: clock.now }, exp), refresh_token };
  }
  return {
    /** Each gives a pair, or nothing for a refusal. */
    "auth.login": ({ body }) => body.password === login.password && newPair(),
    "auth.refresh": ({ body }) => refreshTokens.delete(body.refresh_token) && newPair(),
    accepts({ caller }) {
      const revokedAt = troubles.lastBegun("tokens revoked");
      return caller?.exp * 1000 > Date.now() && caller.issuedAt >= revokedAt;
    },
  };
}
