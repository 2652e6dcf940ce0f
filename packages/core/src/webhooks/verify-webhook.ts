import { kindOf } from "../checks/values.ts";
import { type HmacScheme, hmacClaims, standardClaims } from "./schemes.ts";
import { WebhookError } from "./webhook-error.ts";

/** A `Headers` object, or a record such as Node's `request.headers`. */
export type WebhookHeaders =
  | { get(name: string): string | null | undefined }
  | Readonly<Record<string, string | readonly string[] | undefined>>;

/** The arguments of {@link verifyWebhook}. */
export interface VerifyWebhookOptions {
  /** The body exactly as it arrived, before any JSON parser. */
  body: string | Uint8Array | ArrayBuffer;
  headers: WebhookHeaders;
  /** The webhook's secret. While you rotate it, pass the old and the new. */
  secret: string | readonly string[];
  /** Default: Standard Webhooks. */
  scheme?: "standard" | HmacScheme | undefined;
  /** How far a Standard Webhooks timestamp may be off, either way. Default: 300. */
  toleranceSeconds?: number | undefined;
}

/**
 * Checks a webhook's signature, and resolves to its parsed body or throws a {@link WebhookError}.
 * The Backend does not publish how it signs: confirm the scheme with its owner.
 */
export async function verifyWebhook<Event = unknown>(options: VerifyWebhookOptions): Promise<Event> {
  const { headers, scheme = "standard", toleranceSeconds = 300 } = options ?? {};
  const secrets = cleanSecrets(options?.secret);
  const body = rawBytes(options.body);
  if (!(typeof toleranceSeconds === "number" && toleranceSeconds >= 0)) {
    throw new WebhookError("invalid_option", "toleranceSeconds must be a number, 0 or more");
  }

  const header = (name: string): string => readHeader(headers, name);
  const claims =
    scheme === "standard" ? standardClaims(header, toleranceSeconds) : hmacClaims(header, scheme);
  const preamble = new TextEncoder().encode(claims.preamble);
  const signed = new Uint8Array(preamble.length + body.length);
  signed.set(preamble);
  signed.set(body, preamble.length);

  let isGenuine = false;
  for (const secret of secrets) {
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    const key = await crypto.subtle.importKey("raw", claims.key(secret), algorithm, false, ["sign"]);
    const expected = claims.encode(new Uint8Array(await crypto.subtle.sign("HMAC", key, signed)));
    for (const signature of claims.signatures) {
      isGenuine = equalInConstantTime(expected, signature) || isGenuine;
    }
  }
  if (!isGenuine) {
    throw new WebhookError(
      "signature_mismatch",
      "the webhook's signature does not match: check the secret and the scheme, and pass the raw body",
    );
  }

  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new WebhookError("invalid_json", "the webhook's signature is right, but its body is not JSON");
  }
}

function cleanSecrets(secret: unknown): string[] {
  const secrets = [secret].flat().map((value) => (typeof value === "string" ? value.trim() : ""));
  if (secrets.length > 0 && secrets.every(Boolean)) return secrets;
  throw new WebhookError("invalid_secret", "the webhook secret is missing or empty");
}

function rawBytes(body: unknown): Uint8Array {
  if (typeof body === "string") return new TextEncoder().encode(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  if (kindOf(body) === "ArrayBuffer") return new Uint8Array(body as ArrayBuffer);
  throw new WebhookError(
    "invalid_body",
    "pass the raw body, as a string or bytes: once it is parsed as JSON, its signature cannot be checked",
  );
}

function readHeader(headers: WebhookHeaders | undefined, name: string): string {
  const found =
    typeof headers?.get === "function"
      ? headers.get(name)
      : Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
  const value = [found].flat().join(", ").trim();
  if (value) return value;
  throw new WebhookError("missing_header", `the ${name} header is missing`);
}

/** The time depends on the length of `expected` alone, which is no secret. */
function equalInConstantTime(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length;
  for (let index = 0; index < expected.length; index++) {
    difference |= expected.charCodeAt(index) ^ given.charCodeAt(index);
  }
  return difference === 0;
}
