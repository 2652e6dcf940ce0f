import type { OrderStore } from "@inoue-ai/core";
import { ensure, hasMethods } from "@inoue-ai/core/internal";
import { checkOptions, type StoreOptions } from "./options.ts";

export type { StoreOptions };

/** The part of an ioredis `Redis` or `Cluster` that the store needs. */
export interface IoredisConnection {
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
  defineCommand: unknown;
}

/** The part of a node-redis client or cluster that the store needs. */
export interface NodeRedisConnection {
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  evalSha: unknown;
}

/** Options of {@link redisStore}. */
export interface RedisStoreOptions extends StoreOptions {
  /** Goes before the name of each key in Redis. Default: `inoue:orders:`. */
  prefix?: string | undefined;
}

/** A driver may answer a plain GET from a replica or from its cache. It sends a script to the primary. */
const getScript = 'return redis.call("GET", KEYS[1])';

/** In Lua, an absent key reads as false, and an absent argument as nil. */
const swapScript = `if redis.call("GET", KEYS[1]) ~= (ARGV[3] or false) then return 0 end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
return 1`;

/** Whether a swap has won, by its script's answer. A connection's own settings can change a number's type. */
const swapAnswers = /* @__PURE__ */ new Map<unknown, boolean>([
  [1, true],
  ["1", true],
  [1n, true],
  [0, false],
  ["0", false],
  [0n, false],
]);

const changedAnswer =
  "the connection's answer is not what the store's script returns: give redisStore the client itself, and no pipeline, transaction or legacy mode of it";

/** Neither driver reconnects by itself when a failover leaves its connection open. */
const reconnectIoredis =
  'Give ioredis the option reconnectOnError: (error) => error.message.includes("READONLY") && 2, so that it finds the new primary.';
const reconnectNodeRedis =
  "To find the new primary, call destroy() and then connect() on the client, or restart the process.";

/**
 * Keeps orders in Redis, on your own ioredis or node-redis connection, which it never closes.
 * An order that Redis loses can be paid for again, so set `appendonly yes` and `maxmemory-policy noeviction`.
 *
 * @example
 * ```ts
 * const job = await submit(client, input, { key, store: redisStore(redis) });
 * ```
 */
export function redisStore(
  redis: IoredisConnection | NodeRedisConnection,
  options: RedisStoreOptions = {},
): OrderStore {
  ensure(
    hasMethods<IoredisConnection>(redis, "eval", "defineCommand") ||
      hasMethods<NodeRedisConnection>(redis, "eval", "evalSha"),
    "redisStore needs a client of ioredis or node-redis, such as new Redis(url), or await createClient({ url }).connect()",
  );
  const { ttlMs } = checkOptions(options, "prefix");
  const { prefix = "inoue:orders:" } = options;
  ensure(typeof prefix === "string", 'prefix must be a string, such as "shop:orders:"');

  // EVALSHA would take a second round trip after each restart of Redis, to save 130 bytes.
  async function run(script: string, name: string, values: string[]): Promise<unknown> {
    try {
      return await ("defineCommand" in redis
        ? redis.eval(script, 1, prefix + name, ...values)
        : redis.eval(script, { keys: [prefix + name], arguments: values }));
    } catch (error) {
      if (!(error instanceof Error && /\bREADONLY\b/.test(error.message))) throw error;
      const advice = "defineCommand" in redis ? reconnectIoredis : reconnectNodeRedis;
      throw new Error(
        `${error.message} The connection leads to a replica, as an open one does after a failover. ${advice}`,
        { cause: error },
      );
    }
  }

  return {
    async get(name) {
      const answer = await run(getScript, name, []);
      if (answer === null) return undefined;
      // A connection's own settings can turn a string into a Buffer.
      if (ArrayBuffer.isView(answer)) return new TextDecoder("utf-8", { ignoreBOM: true }).decode(answer);
      ensure(typeof answer === "string", changedAnswer);
      return answer;
    },
    async swap(name, expected, next) {
      const values = [next, String(ttlMs), ...(expected === undefined ? [] : [expected])];
      const hasWon = swapAnswers.get(await run(swapScript, name, values));
      ensure(hasWon !== undefined, changedAnswer);
      return hasWon;
    },
  };
}
