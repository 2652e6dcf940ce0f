import type { AuthMeResult, InoueClient } from "@inoue-ai/core";
import { briefKinds, type FailureKind, failureKind, fieldOf } from "@inoue-ai/core/internal";
import { CommandError } from "../errors.ts";
import { cited } from "../invocation.ts";

const checkAddress = "check --base-url or INOUE_BASE_URL";

/**
 * Asks who is logged in. If that fails, so would every check, and it throws one sentence.
 * `--json` prints that sentence, so it has neither the address nor the Backend's words.
 */
export async function identify(client: InoueClient, signal: AbortSignal): Promise<Partial<AuthMeResult>> {
  try {
    return (await client.auth.me({ signal })) ?? {};
  } catch (error) {
    signal.throwIfAborted();
    const isUp = (): Promise<boolean> => client.system.ping({ signal }).then(Boolean, () => false);
    const [kind, status] = [failureKind(error), fieldOf(error, "status")];
    if (
      kind === "unauthorized" ||
      (kind === "refused" && status === 403) ||
      (status === 404 && (await isUp()))
    ) {
      throw new CommandError(
        `The Backend refused the login: run ${cited("login")}, or renew INOUE_ACCESS_TOKEN if it is set.`,
        { code: "login_refused" },
      );
    }
    throw new CommandError(troubleOf(kind, status), { code: "no_backend" });
  }
}

function troubleOf(kind: FailureKind, status: unknown): string {
  if (kind === "tls") {
    return `No secure connection can be made to this address: ${checkAddress}, and this machine's clock.`;
  }
  if (!briefKinds.includes(kind)) return `What answers at this address is not the Backend: ${checkAddress}.`;
  return status
    ? `The Backend answers with a ${status} just now: try again later.`
    : `Nothing answers at this address: ${checkAddress}, and your network.`;
}
