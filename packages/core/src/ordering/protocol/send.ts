import { TransportError } from "../../errors.ts";
import type { OrderCall } from "../call/order-call.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { Made, Order } from "./order.ts";
import { writingMs } from "./request-times.ts";

/** A request that is on its way at an abort gets this long, since its answer spares a search, and allows a cancel. */
const [lastChanceMs, lastChanceToCancelMs] = [2000, 10_000];

/** Sends an order's request once. With a shared store it is over by the time that its intent names, when another process may take over. */
export async function sendOrder<Result extends Made>(
  { deadline, options, settings, operation, ledger }: OrderCall,
  order: Order<Result>,
  request: OrderRequest,
): Promise<Result> {
  if (deadline.reason) throw deadline.reason;
  const leftMs = ledger.isShared ? request.at + writingMs + request.timeout_ms - Date.now() : Infinity;
  const timeoutMs = Math.min(request.timeout_ms, leftMs);
  if (timeoutMs < 1) {
    throw new TransportError({
      code: "timeout",
      message: "the order was not sent: writing it down took too long",
    });
  }
  const cut = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  deadline.onAbort(() => {
    const isToCancel = settings.cancelOnAbort && settings.signal?.aborted;
    if (!isOver) timer = setTimeout(() => cut.abort(), isToCancel ? lastChanceToCancelMs : lastChanceMs);
  });
  try {
    // The last response of `generate` is that of its wait.
    const onResponse = operation === "generate" ? undefined : settings.onResponse;
    const made = await order.send(request, {
      ...options,
      onResponse,
      timeoutMs,
      signal: cut.signal,
      retry: false,
    });
    if (typeof made?.id === "string") return made;
    throw new TransportError({
      code: "invalid_response",
      message: "the answer has no id",
      mayHaveSucceeded: true,
    });
  } finally {
    isOver = true;
    clearTimeout(timer);
  }
}
