import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { cited } from "../invocation.ts";
import { note } from "../terminal/notes.ts";
import { checkCatalog } from "./checks/catalog.ts";
import { checkListedJob } from "./checks/listed-job.ts";
import { checkProtocol } from "./checks/protocol.ts";
import { checkRoutes, checkUnlisted } from "./checks/routes.ts";
import { type Finding, Findings, unchecked } from "./findings.ts";
import { identify } from "./identify.ts";
import type { Limits, Session } from "./session.ts";
import { spend } from "./spend.ts";
import { Traffic } from "./traffic.ts";

/** The flags of `inoue doctor`. */
export interface Flags {
  spend?: boolean;
  worker?: boolean;
  yes?: boolean;
}

/** What a run found. It `isWhole` unless it had to stop early, or could not clean up. */
export interface Examination {
  checks: Finding[];
  isWhole: boolean;
}

/** Runs the checks that the flags allow. It throws if it cannot begin, and has then spent nothing. */
export async function examine(context: Context<Flags>, limits: Limits): Promise<Examination> {
  const { flags, signal } = context;
  if (flags.worker && !flags.spend) {
    throw new CommandError("--worker buys a job for its worker, so it needs --spend too.");
  }
  const traffic = new Traffic();
  const { client, source, adminToken, bootstrapSecret } = await context
    .connect({ login: "optional", middleware: [traffic.middleware] })
    .catch(withoutAddress);
  // The usual sentence names the address, which `--json` must not.
  if (source === "login" && !(await client.auth.loadTokens())) {
    throw new CommandError(`You are not logged in. Run ${cited("login")}, or try --demo.`, {
      code: "not_logged_in",
    });
  }
  const secrets = flags.worker && adminToken && bootstrapSecret ? { adminToken, bootstrapSecret } : undefined;
  if (flags.worker && !secrets) {
    throw new CommandError(
      "--worker needs INOUE_ADMIN_TOKEN and INOUE_BOOTSTRAP_SECRET, from the Backend's owner.",
    );
  }
  for (const secret of [
    adminToken,
    bootstrapSecret,
    client.auth.getTokens()?.refresh_token,
    client.baseUrl,
  ]) {
    traffic.privateText.add(secret);
  }

  note(`Checking ${client.baseUrl}`);
  const me = await identify(client, signal);
  const findings = new Findings(signal);
  const session: Session = { client, options: { signal }, me, traffic, findings, limits };
  if (!flags.spend) findings.leaveUnchecked("spend", unchecked("Add --spend to check it."));
  if (!flags.worker) findings.leaveUnchecked("worker", unchecked("Add --spend --worker to check it."));
  if (!flags.spend) context.start();

  const replies = await checkRoutes(session);
  await checkUnlisted(session);
  await checkProtocol(session);
  const { prices } = await checkCatalog(session, replies);
  let isWhole = true;
  if (flags.spend) isWhole = await spend(context, session, prices, secrets);
  else await checkListedJob(session);
  return { checks: findings.list(), isWhole };
}

/** A refused address or token may be quoted in the error, which `--json` prints. */
function withoutAddress(error: unknown): never {
  if (!(error instanceof CommandError)) throw error;
  throw new CommandError(
    "The address cannot be used: --base-url or INOUE_BASE_URL must be an HTTP or HTTPS URL, with no login or query.",
  );
}
