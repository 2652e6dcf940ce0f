import http from "node:http";
import { type Transport, UsageError } from "@inoue-ai/core";
import { unpooledOnOldBun } from "./bun.ts";
import { exchange } from "./node-exchange.ts";
import type { Outgoing } from "./outgoing.ts";
import { type PoolOptions, poolSettings } from "./pool-options.ts";
import { SocketPool } from "./socket-pool.ts";
import { type Start, transportOn } from "./transport-on.ts";

/** The settings of {@link nodeTransport}. */
export interface NodeTransportOptions extends PoolOptions {
  /** Your own agent, such as a proxy's, in place of the pool. Closing the client leaves it open. */
  agent?: http.Agent | undefined;
}

interface Host {
  origin: string;
  protocol: string;
  hostname: string;
  port: string;
}

/** A transport on `node:http` and `node:https`, with a keep-alive pool, gzip and brotli. */
export function nodeTransport(options: NodeTransportOptions = {}): Transport {
  const { agent } = options;
  if (agent !== undefined && typeof (agent as { addRequest?: unknown } | null)?.addRequest !== "function") {
    throw new UsageError("agent must be an http.Agent. For an undici dispatcher, use undiciTransport()");
  }
  const settings = poolSettings(options, agent && "agent");
  const pool = new SocketPool(settings);
  let host: Host | undefined;

  function open({ origin, path, method, headers }: Outgoing): http.ClientRequest {
    if (host?.origin !== origin) host = parseHost(origin);
    const { protocol, hostname, port } = host;
    // Loading TLS takes longer than all the rest of this package, so it waits until it is needed.
    const client = protocol === "https:" ? process.getBuiltinModule("node:https") : http;
    const target: http.RequestOptions = {
      host: hostname,
      port,
      path,
      method,
      headers,
      agent: unpooledOnOldBun(agent ?? pool.agentFor(protocol)),
    };
    if (!agent) return client.request(target);
    try {
      return client.request({ ...(settings.tls as http.RequestOptions), ...target });
    } catch (error) {
      throw new UsageError(`agent cannot send this request: ${(error as Error).message}`);
    }
  }

  const start: Start = (outgoing, receive, cancellation) =>
    new Promise((resolve, reject) => {
      const { body } = outgoing;
      exchange(open(outgoing), {
        body,
        receive,
        cancellation,
        pool: agent ? undefined : pool,
        resolve,
        reject,
      });
    });

  return transportOn(start, () => pool.close());
}

function parseHost(origin: string): Host {
  const { protocol, hostname, port } = new URL(origin);
  return { origin, protocol, port, hostname: hostname.replace(/^\[|]$/g, "") };
}
