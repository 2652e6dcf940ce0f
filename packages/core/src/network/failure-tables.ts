// What the runtimes' errors prove. A write is sent again on the strength of these tables, so an entry belongs
// here only if the runtime can report it at no later stage. Anything that is not listed counts as sent.

/**
 * The stages at which a server cannot have acted on a request. `admission` is HTTP/2's refusal of a stream,
 * which promises that nothing was processed (RFC 9113, section 8.7).
 */
export type EarlyStage = "lookup" | "connect" | "handshake" | "admission";

/** Node's `error.syscall`. A code alone proves nothing: Linux can report ECONNREFUSED from a `read`. */
export const stageBySyscall: Record<string, EarlyStage> = {
  getaddrinfo: "lookup",
  connect: "connect",
};

/** For errors that name no system call. */
export const stageByCode: Record<string, EarlyStage> = {
  // Node, "Common system errors" and `dns.lookup`
  ENOTFOUND: "lookup",
  EAI_AGAIN: "lookup",
  // Node, "Errors"
  ERR_SOCKET_CONNECTION_TIMEOUT: "connect",
  ERR_TLS_CERT_ALTNAME_INVALID: "handshake",
  // undici, "Errors"
  UND_ERR_CONNECT_TIMEOUT: "connect",
  // Bun's fetch, in the versions that have names of their own
  ConnectionRefused: "connect",
  FailedToOpenSocket: "connect",
  // Node, "TLS: X509 certificate error codes". Bun uses the same.
  CERT_CHAIN_TOO_LONG: "handshake",
  CERT_HAS_EXPIRED: "handshake",
  CERT_NOT_YET_VALID: "handshake",
  CERT_REJECTED: "handshake",
  CERT_REVOKED: "handshake",
  CERT_SIGNATURE_FAILURE: "handshake",
  CERT_UNTRUSTED: "handshake",
  DEPTH_ZERO_SELF_SIGNED_CERT: "handshake",
  HOSTNAME_MISMATCH: "handshake",
  INVALID_CA: "handshake",
  INVALID_PURPOSE: "handshake",
  SELF_SIGNED_CERT_IN_CHAIN: "handshake",
  UNABLE_TO_GET_ISSUER_CERT: "handshake",
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: "handshake",
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: "handshake",
  // The alerts with which a server ends a handshake (RFC 8446, section 6.2). OpenSSL 3.2 renamed the first two.
  ERR_SSL_SSLV3_ALERT_HANDSHAKE_FAILURE: "handshake",
  ERR_SSL_SSLV3_ALERT_BAD_CERTIFICATE: "handshake",
  "ERR_SSL_SSL/TLS_ALERT_HANDSHAKE_FAILURE": "handshake",
  "ERR_SSL_SSL/TLS_ALERT_BAD_CERTIFICATE": "handshake",
  ERR_SSL_TLSV1_ALERT_PROTOCOL_VERSION: "handshake",
  ERR_SSL_TLSV1_ALERT_UNKNOWN_CA: "handshake",
  ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED: "handshake",
};

/** Bun's fetch names no system call. It keeps this code for connecting, and has ECONNRESET for what comes later. */
export const stageByBunCode: Record<string, EarlyStage> = {
  ECONNREFUSED: "connect",
};

/** node:http2 has one code for every reset of a stream, and gives the reason only in this fixed form. */
export const refusedStream = {
  code: "ERR_HTTP2_STREAM_ERROR",
  message: "Stream closed with error code NGHTTP2_REFUSED_STREAM",
};

/**
 * Deno's errors have no fields. Its HTTP library, hyper, puts the stage right after the URL, which holds no
 * space. The handshake counts as connecting there, and rustls words its refusal of a certificate.
 */
export const denoConnectStage = /^error sending request for url \(\S+\): client error \(Connect\): /;
export const denoBadCertificate = "invalid peer certificate";

// The tables below choose an error's code. They have no say in whether a request was sent.

/** Plain text where TLS is due is usually the wrong port, but it can come in mid-connection too. */
export const tlsCodes = ["EPROTO", "ERR_SSL_WRONG_VERSION_NUMBER", "ERR_SSL_PACKET_LENGTH_TOO_LONG"];

/** How OpenSSL, BoringSSL and rustls word that. */
export const notTls = /wrong.version|length.too|InvalidContent/i;

/** OpenSSL's and Node's other TLS failures. Once a connection stands, they mean that it was lost. */
export const tlsCodePrefixes = ["ERR_SSL_", "ERR_TLS_", "ERROR_IN_CERT_", "UNABLE_TO_", "CRL_"];

/** An answer that could not be parsed (llhttp, undici) or unpacked (zlib, brotli). */
export const unreadableCodePrefixes = ["HPE_", "UND_ERR_HEADERS_OVERFLOW", "Z_", "ERR__ERROR_"];

/** undici's parser error, which has no code in some versions. */
export const unreadableName = "HTTPParserError";

/** What llhttp says, in the code or the message, of an answer that was only cut short. */
export const cutShort = "EOF";
