import { type AuthMeResult, type InoueClient, SdkError, TransportError } from "@inoue-ai/core";
import { CommandError } from "../errors.ts";
import { cited } from "../invocation.ts";

const checkAddress = "check --base-url or INOUE_BASE_URL";

/**
 * Asks who is logged in. If that fails, so would every check, and it throws one sentence.
 * `--json` prints that sentence, so it has neither the address nor the Backend's words.
 */
export async function identify(client: InoueClient, signal: AbortSignal): Promise<Partial<AuthMeResult>> {
  try {
    return Object(await client.auth.me({ signal }));
  } catch (error) {
    signal.throwIfAborted();
    const isUp = (): Promise<boolean> => client.system.ping({ signal }).then(Boolean, () => false);
    const status = error instanceof SdkError ? error.status : 0;
    const isEnvelope = error instanceof SdkError && error.code !== "unknown_error";
    if (status === 401 || (status === 403 && isEnvelope) || (status === 404 && (await isUp()))) {
      throw new CommandError(
        `The Backend refused the login: run ${cited("login")}, or renew INOUE_ACCESS_TOKEN if it is set.`,
        { code: "login_refused" },
      );
    }
    throw new CommandError(troubleOf(error, status), { code: "no_backend" });
  }
}

function troubleOf(error: unknown, status: number): string {
  if (status >= 500 || status === 429)
    return `The Backend answers with a ${status} just now: try again later.`;
  if (!(error instanceof TransportError) || error.code === "invalid_response") {
    return `What answers at this address is not the Backend: ${checkAddress}.`;
  }
  return error.code === "tls_error"
    ? `No secure connection can be made to this address: ${checkAddress}, and this machine's clock.`
    : `Nothing answers at this address: ${checkAddress}, and your network.`;
}
