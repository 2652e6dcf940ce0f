import { cleanToken } from "../request/headers.ts";

/** A Bearer token, and when to replace it. Times are on this machine's clock. */
export class Token {
  declare readonly authorization: string;
  renewAt = Infinity;
  expiresAt = Infinity;

  readonly #receivedAt = Date.now();
  /** The JWT's `exp` in milliseconds, or NaN for a token that is not a JWT. */
  readonly #expiry: number;
  #isCalibrated = false;

  constructor(value: unknown) {
    const token = cleanToken("the token from tokenProvider", value);
    this.authorization = `Bearer ${token}`;
    this.#expiry = Number(claimsOf(token).exp) * 1000;
    this.#plan(0);
  }

  /** Corrects for a wrong clock, by the `Date` header of a response. */
  calibrate(serverDate: string | undefined): void {
    if (this.#isCalibrated || !serverDate) return;
    this.#isCalibrated = true;
    const skewMs = Date.parse(serverDate) - Date.now();
    // The header has whole seconds and takes time to arrive, so a small difference means nothing.
    if (Math.abs(skewMs) > 5000) this.#plan(skewMs);
  }

  #plan(skewMs: number): void {
    const lifetimeMs = this.#expiry - skewMs - this.#receivedAt;
    // If a new token looks expired already, our clock is wrong. Renewing it would loop, so it is used until a 401.
    const isPlausible = lifetimeMs > 250;
    this.expiresAt = isPlausible ? this.#receivedAt + lifetimeMs : Infinity;
    this.renewAt = isPlausible ? this.expiresAt - Math.min(60_000, lifetimeMs / 4) : Infinity;
  }
}

/** A JWT's claims, unverified. Any other token has none. */
export function claimsOf(token: string): { exp?: unknown; sub?: unknown } {
  try {
    const payload = (token.split(".")[1] as string).replaceAll("-", "+").replaceAll("_", "/");
    return JSON.parse(atob(payload)) ?? {};
  } catch {
    return {};
  }
}
