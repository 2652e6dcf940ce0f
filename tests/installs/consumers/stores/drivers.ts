import { PGlite } from "@electric-sql/pglite";
import type { OrderStore } from "@inoue-ai/core";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { redisStore } from "@inoue-ai/stores/redis";
import { Cluster, Redis } from "ioredis";
import { Client, Pool } from "pg";
import { createClient, createCluster } from "redis";
import { DataSource } from "typeorm";

export const stores: OrderStore[] = [
  redisStore(new Redis(), { prefix: "shop:", ttlMs: undefined }),
  redisStore(new Cluster([])),
  redisStore(await createClient().connect()),
  redisStore(createCluster({ rootNodes: [] })),
  postgresStore(new Pool(), { table: "shop.orders" }),
  postgresStore(new Client()),
  postgresStore(new DataSource({ type: "postgres" })),
  postgresStore(new PGlite()),
];

// @ts-expect-error: the client has not been awaited.
redisStore(createClient().connect());
// @ts-expect-error: this is another database.
postgresStore(new Redis());
