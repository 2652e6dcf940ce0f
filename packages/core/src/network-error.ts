import { InoueError, TransportError, type TransportErrorCode } from "./errors.ts";

// Each pattern is matched against the codes, system calls and messages of an error and its causes.
// `tls_error` and `connection_failed` are taken to mean that nothing was sent, so they list only failures
// that come before the first byte. Browsers and workerd do not say when a failure came.
const symptoms: [TransportErrorCode, RegExp][] = [
  [
    "tls_error",
    /\bCERT_|_CERT\b|_CERT_|UNABLE_TO_VERIFY|ERR_SSL_\S*(VERSION|HANDSHAKE|CERTIFICATE|UNKNOWN_CA|TOO_LONG)|SSL routines\S*wrong version|invalid peer cert/,
  ],
  [
    "connection_failed",
    /\((connect|getaddrinfo|Connect)\)|ECONNREFUSED|ENOTFOUND|EAI_AGAIN|CONNECT_TIMEOUT|ConnectionRefused|FailedToOpenSocket|tcp connect error|before secure TLS|bad port/,
  ],
  [
    "invalid_response",
    /\b(HPE_(?!INVALID_EOF)|Z_[A-Z]+_ERROR|ERR__ERROR_|HEADERS_OVERFLOW)|not match the HTTP\S* protocol(?!.*EOF)/,
  ],
];

interface NativeError {
  code?: unknown;
  syscall?: unknown;
  message?: unknown;
  cause?: NativeError;
  errors?: NativeError[];
}

/**
 * Turns what an HTTP library threw into a {@link TransportError}. Unless the error proves otherwise,
 * the request counts as sent. A transport that knows that it was not passes `unsent`.
 */
export function networkError(cause: unknown, unsent = false): InoueError {
  if (cause instanceof InoueError) return cause;
  let evidence = "";
  let message = "the request failed";
  let link = cause as NativeError | undefined;
  for (let depth = 0; link && depth < 5; depth++) {
    evidence += `${link.code} (${link.syscall}) ${link.message}\n`;
    message = String(link.message || link.code || message);
    link = link.cause ?? link.errors?.[0];
  }
  const code =
    symptoms.find(([, pattern]) => pattern.test(evidence))?.[0] ??
    (unsent ? "connection_failed" : "connection_lost");
  return new TransportError({
    code,
    message: `${code.replace("_", " ")}: ${message.trim()}`,
    cause,
    // Plain text where TLS is due is usually the wrong port, but it can come in mid-connection too.
    mayHaveSucceeded: !unsent && /wrong.version|too.long/i.test(evidence),
  });
}

/** The error that a transport throws once a body passes `maxResponseBytes`. */
export function responseTooLarge(maxResponseBytes: number): TransportError {
  return new TransportError({
    code: "response_too_large",
    message: `the response is larger than maxResponseBytes (${maxResponseBytes})`,
  });
}
