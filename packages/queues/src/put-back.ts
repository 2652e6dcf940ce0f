/** The part of a Cloudflare `Message` that `consumeBatch` uses. */
export interface QueueMessage<Data> {
  readonly body: Data;
  ack(): void;
  retry(options?: { delaySeconds?: number }): void;
}

/** The part of a Cloudflare `Queue` binding that `consumeBatch` uses. */
export interface QueueProducer<Data> {
  send(body: Data, options?: { delaySeconds?: number }): Promise<unknown>;
}

/** Cloudflare's limit on a delay. */
const longestDelaySeconds = 12 * 60 * 60;

/** Sends a message again as a new one, or has Cloudflare retry it where that is not possible. */
export async function putBack<Data>(
  message: QueueMessage<Data>,
  delayMs: number,
  queue: QueueProducer<Data> | undefined,
): Promise<void> {
  const delay = { delaySeconds: Math.min(Math.ceil(delayMs / 1000), longestDelaySeconds) };
  if (!queue) return message.retry(delay);
  try {
    // A message does not say how it was sent. JSON, the default, would turn bytes or a Map into `{}`.
    const options = survivesJson(message.body) ? delay : { ...delay, contentType: "v8" };
    await queue.send(message.body, options);
    message.ack();
  } catch {
    message.retry(delay);
  }
}

function survivesJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
  return isPlain && Object.values(value).every(survivesJson);
}
