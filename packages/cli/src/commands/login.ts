import { type LoginParams, SdkError, type TokenPair } from "@inoue-ai/core";
import { fileSession } from "@inoue-ai/node-adapter";
import type { Context } from "../context.ts";
import { CommandError, errorReport, sentenceOf } from "../errors.ts";
import { cited } from "../invocation.ts";
import { saveAddress, savedAddress, sessionPath } from "../saved-login.ts";
import { ask, canAsk } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { readStandardInput } from "../terminal/standard-input.ts";

interface Flags {
  email?: string;
  password?: unknown;
  passwordStdin?: boolean;
  code?: string;
}

/** `inoue login` */
export async function login(context: Context<Flags>): Promise<boolean> {
  const { flags, signal } = context;
  if (flags.demo) throw new CommandError("The demo needs no login: add --demo to any other command.");
  if (flags.password !== undefined) {
    throw new CommandError(
      "A password is never an argument, because other users can see those. Leave it out to be asked, or use --password-stdin.",
    );
  }
  const { client } = await context.connect({ login: "saved" });
  const { baseUrl } = client;
  note(`Logging in to ${baseUrl}`);
  const params = await readCredentials(context);

  context.start();
  let pair: TokenPair;
  try {
    pair = await client.auth.login(params, { signal }).catch(async (error: unknown) => {
      if (flags.code || !wantsCode(error) || !canAsk()) throw error;
      const code = await ask("password", "The code from your authenticator app, or a recovery code", signal);
      return client.auth.login({ ...params, ...codeField(code) }, { signal });
    });
  } catch (error) {
    if (!(error instanceof SdkError && [401, 403].includes(error.status))) throw error;
    const hint = "Check the email and the password. An account with two-factor login also needs --code.";
    throw new CommandError(`The login was refused: ${error.message}. ${hint}`, { code: error.code });
  }
  await keep(baseUrl, pair);

  if (process.env.INOUE_ACCESS_TOKEN)
    note("INOUE_ACCESS_TOKEN is set. Until you unset it, commands use that instead.");
  context.print({ base_url: baseUrl, user: pair.user }, [`Logged in to ${baseUrl} as ${params.email}.`]);
  return true;
}

/** The client only logs a store's failure. Here that must fail, or later commands would spend an earlier user's credits. */
async function keep(baseUrl: string, pair: TokenPair): Promise<void> {
  const store = fileSession(sessionPath(baseUrl));
  try {
    if ((await store.load())?.refresh_token !== pair.refresh_token) await store.save(pair);
    if ((await savedAddress()) !== baseUrl) await saveAddress(baseUrl);
  } catch (error) {
    throw new CommandError(`The login could not be saved. ${sentenceOf(error)}`, {
      code: errorReport(error).code,
      lines: [
        `Commands still use any earlier login, which ${cited("status")} shows. XDG_CONFIG_HOME chooses another folder.`,
      ],
    });
  }
}

async function readCredentials({ flags, signal }: Context<Flags>): Promise<LoginParams> {
  let email = flags.email ?? process.env.INOUE_EMAIL;
  let password = process.env.INOUE_PASSWORD;
  if (flags.passwordStdin) password = String(await readStandardInput(signal)).replace(/^\ufeff|\r?\n$/g, "");
  else if (canAsk()) {
    email ||= await ask("text", "Email", signal);
    password ||= await ask("password", "Password", signal);
  }
  if (!email || !password) {
    throw new CommandError(
      `The ${email ? "password" : "email"} is missing. With no terminal to ask in, give --email and --password-stdin, or set INOUE_EMAIL and INOUE_PASSWORD.`,
    );
  }
  return { email: email.trim(), password, ...(flags.code && codeField(flags.code)) };
}

/** How the Backend asks for a second factor is not published, so this goes by its words. */
function wantsCode(error: unknown): boolean {
  return error instanceof SdkError && /otp|2fa|mfa|two.?factor/i.test(`${error.code} ${error.message}`);
}

function codeField(code: string): Partial<LoginParams> {
  const digits = code.replaceAll(" ", "");
  return /^\d{6}$/.test(digits) ? { totp_code: digits } : { recovery_code: code.trim() };
}
