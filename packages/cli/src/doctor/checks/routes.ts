import { TransportError } from "@inoue-ai/core";
import { failureKind, fieldOf } from "@inoue-ai/core/internal";
import { type Route, routes } from "../contract.ts";
import { differs, failureOf, hindered, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import { fitOf } from "../misfits.ts";
import type { Session } from "../session.ts";

const readsAtOnce = 4;
const readTimeoutMs = 10_000;

/** These read one thing that an account may not have, so a refusal says nothing of the route. */
const optionalThings = ["billing.subscription", "pushSubscriptions.vapidPublicKey", "tiktok.analytics"];

/** The answer to a read, or why there is none. */
export type Reply = { data: unknown } | { error: unknown };

/** The read routes that a user can call without an id. */
export const readRoutes = routes.filter(
  ({ name, method, path, needsId }) => name && method === "GET" && !needsId && !path.startsWith("/internal/"),
);

async function readAll({ client, options }: Session, chosen: Route[]): Promise<Map<string, Reply>> {
  const replies = new Map<string, Reply>();
  const left = chosen.values();
  const each = { ...options, timeoutMs: readTimeoutMs };
  async function readOn(): Promise<void> {
    for (const { name = "", path } of left) {
      replies.set(name, await client.request("GET", path, each).catch((error: unknown) => ({ error })));
    }
  }
  await Promise.all(Array.from({ length: readsAtOnce }, readOn));
  options.signal.throwIfAborted();
  return replies;
}

/** Holds each read route against the contract, and gives the answers by method. */
export async function checkRoutes(session: Session): Promise<Map<string, Reply>> {
  // All are read before any is judged: one answer's prompt may be another's key.
  const replies = await readAll(session, readRoutes);
  for (const { name = "" } of readRoutes) {
    const reply = replies.get(name) as Reply;
    const verdict = "error" in reply ? judgeFailure(name, reply.error) : judgeData(session, name, reply.data);
    session.findings.record("routes", verdict, name);
  }
  return replies;
}

function judgeData({ traffic }: Session, name: string, data: unknown): Verdict {
  const verdict = fitOf(name, data, traffic.privateText);
  const isNone = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);
  const fields = Object.values(data ?? {});
  const isEmpty =
    isNone(data) || isNone(fieldOf(data, "items")) || (fields.length > 0 && fields.every(isNone));
  return verdict.result === "holds" && isEmpty
    ? unchecked("The list is empty, so no item was seen. Run it again once there is one.")
    : verdict;
}

function judgeFailure(name: string, error: unknown): Verdict {
  if (error instanceof TransportError && error.code === "invalid_response") {
    return differs("The answer is not in the Backend's envelope.");
  }
  if (failureKind(error) === "unsupported") {
    return unchecked(`This Backend does not serve it (${fieldOf(error, "status")}), so do without it.`);
  }
  if (!isRefusal(error)) return hindered(error);
  if ([401, 402, 403].includes(error.status) || optionalThings.includes(name)) {
    return unchecked(`This account gets ${failureOf(error)}. Try one that uses it.`);
  }
  return differs(`The route answers with ${failureOf(error)}.`);
}

const sharesPath = (route: Route, other: Route): boolean =>
  new RegExp(`^${other.path.replace(/\/$/, "").replace(/{.*?}/g, "[^/]+")}/?$`).test(route.path);

/**
 * Looks for the write routes that the published document lacks, without writing. Many routers answer a GET with a
 * 405 if its path takes other methods, and with a 404 if there is no such path.
 */
export async function checkUnlisted(session: Session): Promise<void> {
  const unlisted = routes.filter((route) => route.file.startsWith("unlisted") && !readRoutes.includes(route));
  const telling = unlisted.filter(
    (route) => !route.needsId && !routes.some((other) => other !== route && sharesPath(route, other)),
  );
  const statusOf = (reply: Reply | undefined): number => Number(fieldOf(fieldOf(reply, "error"), "status"));
  const published = routes.filter(({ name }) => name === "vision.flux");
  const [control] = (await readAll(session, published)).values();
  const replies = await readAll(session, statusOf(control) === 405 ? telling : []);
  const verdicts: Record<number, Verdict> = {
    404: differs("The Backend has no such path."),
    405: holds("The Backend has the path."),
  };
  const untold = unchecked("No read tells whether it exists. Try it before you build on it.");
  for (const { name = "" } of unlisted) {
    session.findings.record("unlisted", verdicts[statusOf(replies.get(name))] ?? untold, name);
  }
}
