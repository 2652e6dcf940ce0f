import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { getRequestListener } from "@hono/node-server";
import { type AsyncClosable, type Job, UsageError } from "@inoue-ai/core";
import { type LoopbackServer, listenOnLoopback } from "../loopback.ts";
import { apiApp } from "./api-app.ts";
import { promptPicture } from "./auto-run/outputs.ts";
import { createRunner } from "./auto-run/runner.ts";
import { operations } from "./contract.ts";
import { type Fault, type FaultRule, Faults } from "./faults.ts";
import { type BackendOptions, readOptions } from "./options.ts";
import type { ReceivedRequest } from "./received-request.ts";
import { sampleResponder } from "./responder.ts";
import { createSeed, type Seed } from "./seed.ts";
import type { App, Gate } from "./serve.ts";
import { type BackendState, createState } from "./state.ts";
import { type Link, Links } from "./storage/links.ts";
import { storageApp, storageOperations } from "./storage/storage-app.ts";
import { Ledger } from "./strict/ledger.ts";
import { type Outcome, type OutcomeRule, Steering } from "./strict/steering.ts";
import { strictResponder } from "./strict/strict-responder.ts";
import { Stubs } from "./stubs/stubs.ts";
import type { OperationName, Stub } from "./stubs/types.ts";
import { Tokens } from "./tokens.ts";

/** A running local Backend. */
export interface LocalBackend extends AsyncClosable {
  readonly url: string;
  readonly adminToken: string;
  readonly bootstrapSecret: string;
  readonly state: BackendState;
  readonly seed: Seed;
  /** Every request so far, in order, without CORS preflights. Set its `length` to 0 to start afresh. */
  readonly requests: ReceivedRequest[];
  /** The number of connections that are open now. */
  readonly openConnections: number;
  /** Adds a fault, or a function that chooses one for each request. Call the result to remove it. */
  inject(fault: FaultRule | ((request: ReceivedRequest) => Fault | undefined)): () => void;
  /** Makes a new user, or a new worker, and gives an access token for it. */
  createToken(role?: "user" | "worker"): Promise<string>;
  /** Makes every access token so far fail with a 401. Refresh tokens stay good. */
  expireTokens(): void;
  /** Makes every link to the storage host so far fail with a 403. New ones work. */
  expireLinks(): void;
  /** Cuts every connection, and stops listening. */
  close(): Promise<void>;
}

/** What {@link startBackend} gives: a {@link LocalBackend} whose answers and outcomes a test can set. */
export interface StartedBackend extends LocalBackend {
  /** With `strict`: each user's credits, by the user's id. It is live, and one who is not in it has `credits`. */
  readonly balances: Map<string, number>;
  /** Answers a route with your data, or with what your function gives. Call the result to remove the stub. */
  stub<Name extends OperationName>(operation: Name, stub: Stub<Name>): () => void;
  /**
   * With `strict` and `autoRun`: makes jobs, content downloads or workflow runs that start from now on fail or
   * stick. A function chooses from the request that starts each. Call the result to remove the rule.
   */
  steer(outcome: OutcomeRule | ((request: ReceivedRequest) => Outcome | undefined)): () => void;
}

/** Starts a test double of the Backend on loopback. It is written from the contract, not from the real one. */
export async function startBackend(options: BackendOptions = {}): Promise<StartedBackend> {
  const { port, tls, onRequest, adminToken, bootstrapSecret, ...settings } = readOptions(options);
  const { tokenTtlSeconds, linkTtlSeconds, strict, credits, autoRun, releaseTo } = settings;

  const state = createState();
  const seed = createSeed(state);
  const tokens = new Tokens(tokenTtlSeconds);
  const links = new Links(linkTtlSeconds);
  const faults = new Faults([...operations.map(({ name }) => name), ...storageOperations]);
  const requests: ReceivedRequest[] = [];
  const closed = new AbortController();
  setMaxListeners(0, closed.signal);
  const gate: Gate = {
    faults,
    tokens,
    links,
    closed: closed.signal,
    record(request) {
      requests.push(request);
      onRequest?.(request);
    },
  };

  // By default Hono replaces the global Request and Response, under the feet of the code being tested.
  const listen = (app: App, onPort: number): Promise<LoopbackServer> =>
    listenOnLoopback(getRequestListener(app.fetch, { overrideGlobalObjects: false }), { port: onPort, tls });

  const presign = (assetId: string): Link => links.sign(storage.url, assetId);
  const runner = autoRun ? createRunner(state, seed, closed.signal) : undefined;
  const dispatch = (job: Job): void => runner?.("job", job.id, { outputs: () => [promptPicture(job)] });
  const world = { state, seed, tokens, presign, dispatch, releaseTo };
  const stubs = new Stubs();
  const steering = new Steering();
  const ledger = new Ledger(credits);
  const respond = strict ? strictResponder(world, { ledger, steering, runner }) : sampleResponder(world);
  const api = await listen(apiApp(stubs.over(respond), gate, { adminToken, bootstrapSecret }), port);
  // A port of its own makes it another origin, as the real storage host is.
  const storage = await listen(storageApp(state, gate), 0);

  async function close(): Promise<void> {
    closed.abort();
    await Promise.all([api.close(), storage.close()]);
  }

  return {
    url: api.url,
    adminToken,
    bootstrapSecret,
    state,
    seed,
    requests,
    get openConnections() {
      return api.sockets.size + storage.sockets.size;
    },
    inject: (fault) => faults.add(fault),
    balances: ledger.balances,
    stub: (operation, stub) => stubs.add(operation, stub),
    steer(outcome) {
      if (!(strict && autoRun)) throw new UsageError("steer needs a Backend with strict and autoRun");
      return steering.add(outcome);
    },
    createToken(role = "user") {
      const { id } =
        role === "worker"
          ? seed.worker()
          : seed.user({ email: `${randomUUID()}@example.com`, password: randomUUID() });
      return tokens.sign({ id, role });
    },
    expireTokens: () => tokens.expireAll(),
    expireLinks: () => links.expireAll(),
    close,
    [Symbol.asyncDispose]: close,
  };
}
