import { type ClientOptions, InoueClient } from "@inoue-ai/core";
import { fileSession, nodeTransport } from "@inoue-ai/node-adapter";
import { CommandError, sentenceOf } from "./errors.ts";
import { cited } from "./invocation.ts";
import { savedAddress, sessionPath } from "./saved-login.ts";
import { note } from "./terminal/notes.ts";

const defaultAddress = "https://api.inoue.ai";
const demoCredits = 10_000;

/** What a command may ask of its client. */
export interface ConnectOptions extends Pick<ClientOptions, "logger" | "middleware"> {
  /** `optional` does not refuse when nobody is logged in. `saved` also passes over INOUE_ACCESS_TOKEN. */
  login?: "required" | "optional" | "saved";
}

/** A client, and where its credentials came from. */
export interface Connection {
  client: InoueClient;
  source: "demo" | "INOUE_ACCESS_TOKEN" | "login";
  /** A worker's secrets: the demo's own, or INOUE_ADMIN_TOKEN and INOUE_BOOTSTRAP_SECRET. */
  adminToken: string | undefined;
  bootstrapSecret: string | undefined;
  close(): Promise<void>;
}

/** Connects to the demo, or with the environment's token, or else with the saved login. It sends nothing. */
export async function connect(
  flags: { demo?: boolean; baseUrl?: string },
  options: ConnectOptions = {},
): Promise<Connection> {
  const { login = "required", ...settings } = options;
  if (flags.demo) return connectToDemo(settings);

  const { INOUE_BASE_URL, INOUE_ACCESS_TOKEN, INOUE_ADMIN_TOKEN, INOUE_BOOTSTRAP_SECRET } = process.env;
  const accessToken = (login !== "saved" && INOUE_ACCESS_TOKEN) || undefined;
  // The saved address belongs to the saved login. A token from elsewhere is not sent there.
  const given =
    flags.baseUrl ?? (INOUE_BASE_URL || (!accessToken && (await savedAddress())) || defaultAddress);
  const baseUrl = cleanAddress(given);
  const credentials = accessToken ? { accessToken } : { sessionStore: fileSession(sessionPath(baseUrl)) };
  if (login === "required" && !accessToken && !(await credentials.sessionStore?.load())) {
    throw new CommandError(`You are not logged in to ${baseUrl}. Run ${cited("login")}, or try --demo.`, {
      code: "not_logged_in",
    });
  }
  const client = new InoueClient({ ...settings, ...credentials, baseUrl, transport: nodeTransport() });
  return {
    client,
    source: accessToken ? "INOUE_ACCESS_TOKEN" : "login",
    adminToken: INOUE_ADMIN_TOKEN || undefined,
    bootstrapSecret: INOUE_BOOTSTRAP_SECRET || undefined,
    close: () => client.close(),
  };
}

/** The client's own spelling of an address, so that a last slash does not make it another one. */
function cleanAddress(baseUrl: string): string {
  try {
    return new InoueClient({ baseUrl, transport: nodeTransport() }).baseUrl;
  } catch (error) {
    throw new CommandError(
      sentenceOf(error).replace("baseUrl", "The address (--base-url or INOUE_BASE_URL)"),
    );
  }
}

async function connectToDemo(settings: Omit<ConnectOptions, "login">): Promise<Connection> {
  const { startBackend } = await import("@inoue-ai/testing");
  const backend = await startBackend({ strict: true, autoRun: true, credits: demoCredits });
  const accessToken = await backend.createToken();
  const client = new InoueClient({
    ...settings,
    baseUrl: backend.url,
    transport: nodeTransport(),
    accessToken,
  });
  note(
    "Demo: a local Backend paints stand-ins, for made-up credits. It forgets everything when this command ends.",
  );
  return {
    client,
    source: "demo",
    adminToken: backend.adminToken,
    bootstrapSecret: backend.bootstrapSecret,
    close: () => client.close().finally(() => backend.close()),
  };
}
