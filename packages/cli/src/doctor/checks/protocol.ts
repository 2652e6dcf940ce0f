import { randomUUID } from "node:crypto";
import { fieldOf } from "@inoue-ai/core/internal";
import { cited } from "../../invocation.ts";
import { counted } from "../../terminal/text.ts";
import { differs, failureOf, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { fitOf, misfitsOf } from "../misfits.ts";
import type { Session } from "../session.ts";

const mostSkewMs = 5000;
const errorEnvelope = "worker.openapi.json#/components/schemas/ErrorEnvelope";

/** Checks what every call relies on: errors, the clock and the token. */
export async function checkProtocol(session: Session): Promise<void> {
  const { findings } = session;
  await findings.check("clock", () => clock(session));
  await findings.check("token", () => token(session));
  await findings.check("errors", () => errors(session));
}

function clock({ traffic }: Session): Verdict {
  const { skewMs } = traffic.last("auth.me") ?? {};
  if (!skewMs) {
    const meaning =
      "Risk: a lost order is looked for over days, and stays in doubt. Check for a proxy that drops it.";
    return { ...differs("The Backend's answers have no `Date` header."), meaning };
  }
  const [least, most] = skewMs;
  if (least > mostSkewMs || most < -mostSkewMs) {
    const gap = `${spanOf(Math.abs(least + most) / 2)} ${least > 0 ? "behind" : "ahead of"}`;
    const sentence = `This machine's clock is ${gap} the Backend's: set it, since queues and webhooks go by it.`;
    return { ...differs(sentence), meaning: "" };
  }
  return least >= -mostSkewMs && most <= mostSkewMs
    ? holds("This machine's clock is within 5 s of the Backend's.")
    : unchecked("The answer was too slow to compare the clocks by. Run it again later.");
}

function spanOf(ms: number): string {
  const units = { day: 86_400_000, hour: 3_600_000, minute: 60_000 };
  const [unit, size] = Object.entries(units).find(([, each]) => ms >= 1.5 * each) ?? ["second", 1000];
  return counted(Math.round(ms / size), unit);
}

function token({ traffic }: Session): Verdict {
  const [, payload = ""] = traffic.last("auth.me")?.request.headers.authorization?.split(".") ?? [];
  return /"exp"\s*:\s*\d/.test(Buffer.from(payload, "base64url").toString())
    ? holds("The access token says when it expires.")
    : differs("The access token is no JWT with an `exp`.");
}

async function errors({ client, options, traffic }: Session): Promise<Verdict> {
  const stranger = client.with({ accessToken: undefined });
  const cases = [
    ["An unknown id", "jobs.get", 404, () => client.jobs.get(randomUUID(), options)],
    ["A call with no token", "credits.wallet", 401, () => stranger.credits.wallet(options)],
  ] as const;
  for (const [what, method, status, send] of cases) {
    const error = await send().then(
      () => undefined,
      (thrown: unknown) => thrown,
    );
    if (!error) return differs(`${what} gets no error.`);
    if (!isRefusal(error)) throw error;
    if (error.status !== status) return differs(`${what} gets ${failureOf(error)}, and not a ${status}.`);
    if (error.code === "unknown_error") return differs(`${what} gets an error that is not in the envelope.`);
    const misfits = misfitsOf(errorEnvelope, traffic.last(method)?.json, traffic.privateText);
    const faults = misfits.filter(({ isAddition }) => !isAddition).map(({ text }) => text);
    if (faults.length > 0) return differs(`In an error, ${faults.join("; ")}.`);
    if (status === 404 && error.code !== "not_found") {
      return differs(
        `${what} gets the code \`${traffic.privateText.name(error.code)}\`, and not \`not_found\`.`,
      );
    }
  }
  return holds("An unknown id gets a 404, and no token a 401, each in the envelope.");
}

/** Trades the saved refresh token for a new pair, which is saved in its place. */
export async function checkRefresh({ client, findings, traffic }: Session): Promise<void> {
  await findings.check("refresh", async () => {
    if (!client.auth.getTokens())
      return unchecked(`It needs a saved login. Run ${cited("login")}, and use that.`);
    // Ctrl-C must not cut this short: the old token is spent, and the new one is in the answer.
    const error = await client.auth.refresh().then(
      () => undefined,
      (thrown: unknown) => thrown,
    );
    if (isRefusal(error)) return differs(`A refresh gets ${failureOf(error)}.`);
    if (error && fieldOf(error, "code") !== "invalid_response") throw error;
    const fit = fitOf(
      "auth.refresh",
      fieldOf(traffic.last("auth.refresh")?.json, "data"),
      traffic.privateText,
    );
    return fit.result === "holds" ? holds("A refresh gave a new pair of tokens.") : fit;
  });
}
