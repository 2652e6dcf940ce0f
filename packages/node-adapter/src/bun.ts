import type { Agent } from "node:http";

/**
 * Before 1.4, Bun builds node:http on its fetch. When a reused connection drops, that sends the request again by
 * itself, even in mid-answer, and reports only the second try.
 */
const repeatsRequests = /^1\.[0-3]\./.test(process.versions.bun ?? "");

/** On such a Bun, the agent with all its settings but `keepAlive`, so that each request has a new connection. */
export function unpooledOnOldBun(agent: Agent): Agent {
  return repeatsRequests ? Object.create(agent, { keepAlive: { value: false } }) : agent;
}
