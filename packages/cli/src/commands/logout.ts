import { SdkError } from "@inoue-ai/core";
import { fileSession } from "@inoue-ai/node-adapter";
import type { Context } from "../context.ts";
import { CommandError, sentenceOf } from "../errors.ts";
import { forgetAddress, sessionPath } from "../saved-login.ts";
import { note } from "../terminal/notes.ts";

/** `inoue logout` */
export async function logout(context: Context): Promise<boolean> {
  if (context.flags.demo) throw new CommandError("The demo keeps no login.");
  const { client } = await context.connect({ login: "saved" });
  const { baseUrl } = client;
  const wasLoggedIn = Boolean(await client.auth.loadTokens());

  context.start();
  let isEnded = true;
  if (wasLoggedIn) {
    await client.auth.logout({ signal: context.signal }).catch((error: unknown) => {
      // A 401 says that the session had ended already.
      isEnded = error instanceof SdkError && error.status === 401;
      if (!isEnded)
        note(`The Backend could not be told, so the session may still be open there. ${sentenceOf(error)}`);
    });
  }
  // The client only logs a store's failure, and tokens that stay behind must be reported.
  await fileSession(sessionPath(baseUrl)).save(undefined);
  await forgetAddress(baseUrl);

  if (process.env.INOUE_ACCESS_TOKEN) note("INOUE_ACCESS_TOKEN is still set, and commands go on using it.");
  context.print({ base_url: baseUrl, was_logged_in: wasLoggedIn }, [
    wasLoggedIn ? `Logged out of ${baseUrl}.` : `You were not logged in to ${baseUrl}.`,
  ]);
  return isEnded;
}
