import type { Context } from "../context.ts";
import { table } from "../terminal/table.ts";
import { counted } from "../terminal/text.ts";

const sources = { demo: "the demo's", login: "the saved login", INOUE_ACCESS_TOKEN: "INOUE_ACCESS_TOKEN" };

/** `inoue status` */
export async function status(context: Context): Promise<boolean> {
  const { signal } = context;
  const { client, source } = await context.connect();
  context.start();
  const [{ user }, wallet] = await Promise.all([
    client.auth.me({ signal }),
    client.credits.wallet({ signal }),
  ]);
  context.print(
    { base_url: client.baseUrl, credentials: source, user, wallet },
    table([
      ["Backend", client.baseUrl],
      ["User", user.email],
      ["Credentials", sources[source]],
      ["Wallet", counted(wallet.balance_credits, "credit")],
    ]),
  );
  return true;
}
