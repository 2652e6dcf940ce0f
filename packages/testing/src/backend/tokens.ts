import { randomBytes, randomUUID } from "node:crypto";
import { jwtVerify, SignJWT } from "jose";
import { Refusal } from "./refusal.ts";

/** Who is calling. */
export interface Principal {
  id: string;
  role: "worker" | "user";
}

/** Signs and checks HS256 access tokens, and keeps the refresh tokens. */
export class Tokens {
  readonly #ttlSeconds: number;
  /** The user that each unspent refresh token belongs to. */
  readonly #refreshTokens = new Map<string, string>();
  #key = newKey();

  constructor(ttlSeconds: number) {
    this.#ttlSeconds = ttlSeconds;
  }

  /** As the Backend's, a token has `sub`, `role` and `exp`, and no `iat`. */
  async sign({ id, role }: Principal): Promise<string> {
    return new SignJWT({ role })
      .setProtectedHeader({ alg: "HS256", typ: "JWT" })
      .setSubject(id)
      .setExpirationTime(Math.ceil(Date.now() / 1000 + this.#ttlSeconds))
      .sign(await this.#key);
  }

  async verify(authorization: string | undefined): Promise<Principal> {
    const token = /^Bearer (\S+)$/.exec(authorization ?? "")?.[1];
    if (!token) throw new Refusal(401, "missing bearer token");
    try {
      const { payload } = await jwtVerify<Pick<Principal, "role">>(token, await this.#key, {
        algorithms: ["HS256"],
      });
      return { id: payload.sub as string, role: payload.role };
    } catch {
      throw new Refusal(401, "invalid or expired token");
    }
  }

  /** Two tokens of the same second are the same string, so it is the key that changes. */
  expireAll(): void {
    this.#key = newKey();
  }

  issueRefreshToken(userId: string): string {
    const token = `refresh-${randomUUID()}`;
    this.#refreshTokens.set(token, userId);
    return token;
  }

  /** Each works once, which is the strictest that a Backend could be. */
  spendRefreshToken(token: string): string {
    const userId = this.#refreshTokens.get(token);
    if (!userId) throw new Refusal(401, "invalid refresh token");
    this.#refreshTokens.delete(token);
    return userId;
  }

  revokeRefreshTokens(userId: string): void {
    for (const [token, owner] of this.#refreshTokens) if (owner === userId) this.#refreshTokens.delete(token);
  }
}

function newKey(): ReturnType<typeof crypto.subtle.importKey> {
  return crypto.subtle.importKey("raw", randomBytes(32), { name: "HMAC", hash: "SHA-256" }, false, [
    "sign",
    "verify",
  ]);
}
