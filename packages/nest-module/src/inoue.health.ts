import { type InoueClient, InoueError } from "@inoue-ai/core";
import { hasLogin } from "@inoue-ai/core/internal";
import { reportDown } from "./report-down.ts";

/** Options of {@link InoueHealthIndicator.pingCheck}. */
export interface InoueHealthOptions {
  /** Default: 3,000. */
  timeoutMs?: number | undefined;
}

/** A result in the shape that Terminus expects. */
export type InoueHealthResult<Key extends string> = Record<
  Key,
  { status: "up" | "down"; code?: string; traceId?: string }
>;

/** Tells Terminus whether the Backend answers, and whether `login` has a session. It does not need Terminus to be installed. */
export class InoueHealthIndicator {
  readonly #client: InoueClient;

  constructor(client: InoueClient) {
    this.#client = client;
  }

  /**
   * Sends `GET /v1/health`, once and without credentials. A client with `login` also calls `auth.me`.
   * On Nest 10, `down` is thrown, as Terminus 10 needs.
   */
  async pingCheck<Key extends string = "inoue">(
    key: Key = "inoue" as Key,
    { timeoutMs = 3000 }: InoueHealthOptions = {},
  ): Promise<InoueHealthResult<Key>> {
    try {
      const [client, options] = [this.#client, { timeoutMs, retry: false } as const];
      await Promise.all([client.system.ping(options), hasLogin(client) && client.auth.me(options)]);
      return { [key]: { status: "up" } } as InoueHealthResult<Key>;
    } catch (error) {
      if (!(error instanceof InoueError)) throw error;
      // Health routes are often public, and a message could name an internal host.
      return reportDown(key, {
        [key]: { status: "down", code: error.code, traceId: error.traceId },
      }) as InoueHealthResult<Key>;
    }
  }
}
