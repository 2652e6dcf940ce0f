import { WebhookError } from "./webhook-error.ts";

/** An HMAC-SHA256 of the raw body, in one header. It has no timestamp, so it does not stop a replay. */
export interface HmacScheme {
  /** The header that holds the signature, such as `x-signature`. */
  header: string;
  /** What stands before the signature, such as `sha256=`. Default: nothing. */
  prefix?: string | undefined;
  /** Default: `hex`. */
  encoding?: "hex" | "base64" | undefined;
}

/** What a request claims, and how to check it. */
export interface Claims {
  /** Signed ahead of the body. */
  preamble: string;
  signatures: string[];
  key(secret: string): Uint8Array<ArrayBuffer>;
  encode(digest: Uint8Array): string;
}

/** Gives a header's value, or throws if there is none. */
type ReadHeader = (name: string) => string;

/** https://www.standardwebhooks.com */
export function standardClaims(header: ReadHeader, toleranceSeconds: number): Claims {
  const id = header("webhook-id");
  const timestamp = header("webhook-timestamp");
  if (!/^\d{1,15}$/.test(timestamp)) {
    throw new WebhookError(
      "malformed_header",
      "the webhook-timestamp header is not a whole number of seconds",
    );
  }
  const signatures = header("webhook-signature")
    // A header that came twice is joined with a comma and a space.
    .split(/,? /)
    .filter((entry) => entry.startsWith("v1,"))
    .map((entry) => entry.slice(3));
  if (signatures.length === 0) {
    throw new WebhookError("malformed_header", "the webhook-signature header holds no v1 signature");
  }
  const ageSeconds = Math.floor(Date.now() / 1000) - Number(timestamp);
  if (Math.abs(ageSeconds) > toleranceSeconds) {
    const side = ageSeconds > 0 ? "too old" : "in the future";
    throw new WebhookError(
      "timestamp_out_of_range",
      `the webhook's timestamp is ${side}: ${Math.abs(ageSeconds)} s off, where ${toleranceSeconds} s are allowed`,
    );
  }
  return { preamble: `${id}.${timestamp}.`, signatures, key: standardKey, encode: toBase64 };
}

export function hmacClaims(header: ReadHeader, scheme: HmacScheme): Claims {
  const { header: name, prefix = "", encoding = "hex" } = scheme ?? {};
  if (typeof name !== "string" || !name || (encoding !== "hex" && encoding !== "base64")) {
    throw new WebhookError("invalid_option", 'scheme needs a header, and "hex" or "base64" as its encoding');
  }
  const value = header(name.toLowerCase());
  if (!value.startsWith(prefix)) {
    throw new WebhookError("malformed_header", `the ${name} header does not start with "${prefix}"`);
  }
  const signature = value.slice(prefix.length);
  return {
    preamble: "",
    signatures: [encoding === "hex" ? signature.toLowerCase() : signature],
    key: (secret) => new TextEncoder().encode(secret),
    encode: encoding === "hex" ? toHex : toBase64,
  };
}

function standardKey(secret: string): Uint8Array<ArrayBuffer> {
  try {
    const key = Uint8Array.from(atob(secret.replace(/^whsec_/, "")), (character) => character.charCodeAt(0));
    if (key.length > 0) return key;
  } catch {}
  throw new WebhookError(
    "invalid_secret",
    "a Standard Webhooks secret is base64, with or without whsec_ before it: for another kind, name a scheme",
  );
}

function toBase64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
