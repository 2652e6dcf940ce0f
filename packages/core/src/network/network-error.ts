import { InoueError, TransportError, type TransportErrorCode } from "../errors.ts";
import {
  cutShort,
  denoBadCertificate,
  denoConnectStage,
  type EarlyStage,
  notTls,
  refusedStream,
  stageByBunCode,
  stageByCode,
  stageBySyscall,
  tlsCodePrefixes,
  tlsCodes,
  unreadableCodePrefixes,
  unreadableName,
} from "./failure-tables.ts";
import { type Report, reportsOf } from "./reports.ts";

/**
 * Turns what an HTTP library threw into a {@link TransportError}. Unless the error proves otherwise,
 * the request counts as sent. A transport that knows that it was not passes `unsent`.
 */
export function networkError(cause: unknown, unsent = false): InoueError {
  if (cause instanceof InoueError) return cause;
  const reports = reportsOf(cause);
  const isUnsent = unsent || reports.every(stageOf);
  const code = isUnsent ? unsentCode(reports) : sentCode(reports);
  const messages = reports.filter(({ isRoot }) => isRoot).map(({ message, code }) => message || code);
  const account = messages.filter(Boolean).join("; ") || "the request failed";
  const hint = notTls.test(account) ? "no TLS on this port? Try http://. " : "";
  return new TransportError({
    code,
    message: `${code.replace("_", " ")}: ${hint}${account}`,
    cause,
    mayHaveSucceeded: !isUnsent,
  });
}

/** The error that a transport throws once a body passes `maxResponseBytes`. */
export function responseTooLarge(maxResponseBytes: number): TransportError {
  return new TransportError({
    code: "response_too_large",
    message: `the response is larger than maxResponseBytes (${maxResponseBytes})`,
  });
}

/** The stage at which a report proves that the request failed, if it proves one. */
function stageOf({ code, syscall, message }: Report): EarlyStage | undefined {
  if (syscall) return lookUp(stageBySyscall, syscall);
  if (code === refusedStream.code && message === refusedStream.message) return "admission";
  if ("Bun" in globalThis && lookUp(stageByBunCode, code)) return "connect";
  if ("Deno" in globalThis && denoConnectStage.test(message)) {
    return message.includes(denoBadCertificate) ? "handshake" : "connect";
  }
  return lookUp(stageByCode, code);
}

function unsentCode(reports: Report[]): TransportErrorCode {
  const isTls = (report: Report): boolean =>
    stageOf(report) === "handshake" || tlsCodes.includes(report.code) || hasPrefix(report, tlsCodePrefixes);
  return reports.some(isTls) ? "tls_error" : "connection_failed";
}

function sentCode(reports: Report[]): TransportErrorCode {
  if (reports.some((report) => stageOf(report) === "handshake" || tlsCodes.includes(report.code))) {
    return "tls_error";
  }
  const isUnreadable = (report: Report): boolean =>
    (report.name === unreadableName || hasPrefix(report, unreadableCodePrefixes)) &&
    !(report.code + report.message).includes(cutShort);
  return reports.some(isUnreadable) ? "invalid_response" : "connection_lost";
}

function hasPrefix({ code }: Report, prefixes: string[]): boolean {
  return prefixes.some((prefix) => code.startsWith(prefix));
}

function lookUp(table: Record<string, EarlyStage>, key: string): EarlyStage | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
