import type { OrderStore } from "@inoue-ai/core";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { redisStore } from "@inoue-ai/stores/redis";
import { Redis } from "ioredis";
import pg from "pg";
import { postgresVersion, withPostgres } from "./postgres.ts";
import { redisVersion, withRedis } from "./redis.ts";

/** A store on a server of its own. */
export interface Database {
  store: OrderStore;
  /** Writes many entries at once, as the store would. It gets them by name, in batches. */
  fill(batches: Iterable<Map<string, string>>): Promise<void>;
}

export interface DatabaseKind {
  version(): string | undefined;
  with<Result>(work: (database: Database) => Promise<Result>): Promise<Result>;
}

const ttlSeconds = 30 * 24 * 60 * 60;
const fillQuery = `INSERT INTO inoue_orders SELECT *, clock_timestamp() + interval '30 days' FROM unnest($1::text[], $2::text[])`;

export const databaseKinds: Record<string, DatabaseKind> = {
  Redis: {
    version: redisVersion,
    with: (work) =>
      withRedis((port) => {
        const redis = new Redis(port, "127.0.0.1");
        async function fill(batches: Iterable<Map<string, string>>): Promise<void> {
          // Not by a script, whose garbage would slow the store's own scripts during the turns.
          for (const entries of batches) {
            const pipeline = redis.pipeline();
            for (const [name, value] of entries)
              pipeline.set(`inoue:orders:${name}`, value, "EX", ttlSeconds);
            await pipeline.exec();
          }
        }
        return work({ store: redisStore(redis), fill }).finally(() => redis.disconnect());
      }),
  },
  Postgres: {
    version: postgresVersion,
    with: (work) =>
      withPostgres((host) => {
        const pool = new pg.Pool({
          host,
          port: 5432,
          user: "postgres",
          database: "postgres",
          idleTimeoutMillis: 0,
        });
        async function fill(batches: Iterable<Map<string, string>>): Promise<void> {
          for (const entries of batches)
            await pool.query(fillQuery, [[...entries.keys()], [...entries.values()]]);
          // A table that grew over weeks has had this done. It would otherwise begin during the turns.
          await pool.query("VACUUM ANALYZE inoue_orders");
        }
        // The server may stop before it has seen the pool's connections close.
        pool.on("error", () => {});
        return work({ store: postgresStore(pool), fill }).finally(() => pool.end());
      }),
  },
};
