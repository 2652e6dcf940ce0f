import { createHmac, randomUUID } from "node:crypto";
import type { HmacScheme } from "@inoue-ai/core";

/** The arguments of {@link signWebhook}. */
export interface SignWebhookOptions {
  /** A string is signed as it is. Anything else is turned into JSON first. */
  payload: unknown;
  secret: string;
  /** Default: Standard Webhooks. */
  scheme?: "standard" | HmacScheme | undefined;
  /** Default: a random one. */
  id?: string | undefined;
  /** Default: now. */
  timestamp?: Date | undefined;
}

/** A request that `verifyWebhook` accepts. */
export interface SignedWebhook {
  body: string;
  headers: Record<string, string>;
}

/** Signs a payload, so that you can test your webhook route. */
export function signWebhook(options: SignWebhookOptions): SignedWebhook {
  const {
    payload,
    secret,
    scheme = "standard",
    id = `msg_${randomUUID()}`,
    timestamp = new Date(),
  } = options;
  const body = typeof payload === "string" ? payload : JSON.stringify(payload);
  const headers = { "content-type": "application/json" };
  if (scheme !== "standard") {
    const signature = createHmac("sha256", secret.trim())
      .update(body)
      .digest(scheme.encoding ?? "hex");
    return {
      body,
      headers: { ...headers, [scheme.header.toLowerCase()]: (scheme.prefix ?? "") + signature },
    };
  }
  const seconds = String(Math.floor(timestamp.getTime() / 1000));
  const key = Buffer.from(secret.trim().replace(/^whsec_/, ""), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${seconds}.${body}`).digest("base64");
  return {
    body,
    headers: {
      ...headers,
      "webhook-id": id,
      "webhook-timestamp": seconds,
      "webhook-signature": `v1,${signature}`,
    },
  };
}
