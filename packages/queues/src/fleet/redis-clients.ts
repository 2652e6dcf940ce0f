/** The part of a Redis client that the fleet needs. It fits ioredis, and BullMQ's adapters for the other drivers. */
export interface RedisClient {
  readonly status: string;
  readonly isCluster?: boolean | undefined;
  get(key: string): Promise<string | null>;
  del(key: string): Promise<unknown>;
  defineCommand(name: string, definition: { numberOfKeys: number; lua: string }): void;
  on(event: "connecting", listener: () => void): unknown;
  disconnect(reconnect?: boolean): void;
}

type Pending = Promise<RedisClient> | undefined;

/** Where a `Queue` or a `Worker` keeps its clients. BullMQ 5 has the first two, and BullMQ 6 the third. */
interface ClientOwner {
  client?: Pending;
  blockingConnection?: { client: Pending };
  getBackend?(): { client?: Pending; blockingClient?: Pending };
}

/** Resolves once the client has first connected. It gives nothing if BullMQ runs on something other than Redis. */
export async function clientOf(queueOrWorker: object): Promise<RedisClient | undefined> {
  const owner: ClientOwner = queueOrWorker;
  return owner.client ?? owner.getBackend?.().client;
}

/** The client on which a `Worker` waits for messages. It is never the user's own, but a copy. */
export async function blockingClientOf(worker: object): Promise<RedisClient | undefined> {
  const owner: ClientOwner = worker;
  return owner.blockingConnection?.client ?? owner.getBackend?.().blockingClient;
}
