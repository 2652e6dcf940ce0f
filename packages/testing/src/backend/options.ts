import { randomUUID } from "node:crypto";
import { UsageError } from "@inoue-ai/core";
import type { Certificate } from "../certificate.ts";
import type { ReceivedRequest } from "./received-request.ts";

/** The settings of `startBackend`. */
export interface BackendOptions {
  /**
   * Keeps state, counts credits, and refuses what the Backend would. A route that keeps no state answers with a
   * 501 until you `stub` it. Without this, such a route answers with sample data.
   */
  strict?: boolean | undefined;
  /** With `strict`: the credits that each user starts with. Default: 1,000,000. */
  credits?: number | undefined;
  /** Default: a free one. */
  port?: number | undefined;
  /** Default: a random one. */
  adminToken?: string | undefined;
  /** Default: a random one. */
  bootstrapSecret?: string | undefined;
  /** How long an access token lasts. Default: 3,600. */
  tokenTtlSeconds?: number | undefined;
  /** How long a link to the storage host lasts. Default: 3,600. */
  linkTtlSeconds?: number | undefined;
  /**
   * Runs each `vision` job that no worker claims first, in half a second. With `strict` it also runs content
   * downloads, and the jobs of workflow runs, prompt runs and character creations.
   */
  autoRun?: boolean | undefined;
  /** The status in which a release leaves a dead worker's job. The contract does not say. Default: `running`. */
  releaseTo?: "running" | "queued" | undefined;
  /** Serves HTTPS. See `createCertificate`. */
  tls?: Certificate | undefined;
  /** Told of each request as it arrives. */
  onRequest?: ((request: ReceivedRequest) => void) | undefined;
}

type WithoutDefault = "tls" | "onRequest";
type Settings = Pick<BackendOptions, WithoutDefault> & {
  [Name in Exclude<keyof BackendOptions, WithoutDefault>]: NonNullable<BackendOptions[Name]>;
};

/** S3's own limit. */
const longestLinkTtlSeconds = 604_800;

/** Checks the options, and fills in their defaults. */
export function readOptions(options: BackendOptions): Settings {
  const { strict = false, credits = 1_000_000, autoRun = false, releaseTo = "running" } = options;
  const { port = 0, tokenTtlSeconds = 3600, linkTtlSeconds = 3600 } = options;
  const { adminToken = `admin-${randomUUID()}`, bootstrapSecret = `bootstrap-${randomUUID()}` } = options;
  if (!(Number.isInteger(port) && port >= 0 && port < 65_536)) {
    throw new UsageError("port must be from 0 to 65535");
  }
  if (!(Number.isFinite(tokenTtlSeconds) && tokenTtlSeconds > 0)) {
    throw new UsageError("tokenTtlSeconds must be above 0");
  }
  if (!(Number.isFinite(linkTtlSeconds) && linkTtlSeconds > 0 && linkTtlSeconds <= longestLinkTtlSeconds)) {
    throw new UsageError(`linkTtlSeconds must be above 0, and at most ${longestLinkTtlSeconds} (a week)`);
  }
  if (typeof autoRun !== "boolean") throw new UsageError("autoRun must be true or false");
  if (typeof strict !== "boolean") throw new UsageError("strict must be true or false");
  if (!(Number.isFinite(credits) && credits >= 0))
    throw new UsageError("credits must be a number, 0 or more");
  if (options.credits !== undefined && !strict) {
    throw new UsageError("credits needs strict: without it, none are counted");
  }
  if (releaseTo !== "running" && releaseTo !== "queued") {
    throw new UsageError('releaseTo must be "running" or "queued"');
  }
  if (!adminToken || !bootstrapSecret) {
    throw new UsageError("adminToken and bootstrapSecret must not be empty");
  }
  const { tls, onRequest } = options;
  const listening = { port, tls, onRequest, adminToken, bootstrapSecret };
  return { ...listening, strict, credits, autoRun, releaseTo, tokenTtlSeconds, linkTtlSeconds };
}
