import { TransportError } from "../errors.ts";
import { networkError } from "../network-error.ts";
import type { Transport, TransportRequest, TransportResponse } from "../transport.ts";
import type { Deadline } from "./deadline.ts";
import { redactor, safeCause } from "./redact.ts";

/**
 * One attempt's dealings with the transport. It counts the requests that may have had an effect, and goes
 * by the transport's word alone: what a middleware throws afterwards says nothing about them.
 */
export class Wire {
  inDoubt = 0;

  constructor(
    readonly transport: Transport,
    readonly deadline: Deadline,
  ) {}

  /** Whatever the transport throws leaves here as an error of ours, with no secret in it. */
  async transmit(request: TransportRequest): Promise<TransportResponse> {
    if (this.deadline.reason) throw this.deadline.reason;
    this.inDoubt++;
    try {
      const response = await this.transport.send(request, this.deadline);
      if (isRefusal(response?.status)) this.inDoubt--;
      return response;
    } catch (thrown) {
      const error = networkError(thrown);
      if (!(error instanceof TransportError)) throw error;
      const { code, message, cause, mayHaveSucceeded } = error;
      if ((code === "connection_failed" || code === "tls_error") && !mayHaveSucceeded) this.inDoubt--;
      const redact = redactor(request);
      throw new TransportError({ code, message: redact(message), cause: safeCause(cause, redact) });
    }
  }
}

/** 302 and 303 often follow a write that worked. */
function isRefusal(status: number): boolean {
  return status >= 300 && status < 500 && ![302, 303, 408].includes(status);
}
