// One process: the real client and the real ordering, on the simulated network.
import { generate, generateAll, InoueClient, sharedSession, submit } from "@inoue-ai/core";
import { baseUrl } from "../simulator/backend.ts";
import { newHost } from "../simulator/clock.ts";
import { transportFor } from "../simulator/network.ts";
import { login } from "./sessions.ts";
import { journalFor, storeFor } from "./store.ts";

const logger = { debug() {}, info() {}, warn() {}, error() {} };
let processes = 0;

export class Replica {
  /** When it was killed. */
  diedAt = Infinity;

  #world;
  #store;
  /** By trace id: who hears of each request of a call. */
  #listeners = new Map();

  constructor(world, slot, skewMs) {
    this.slot = slot;
    this.host = newHost(skewMs);
    this.#world = world;
    this.#store = storeFor(world, this);
    // What a process knows is kept by the Backend's address, so each gets a spelling of its own.
    const ownUrl = `http://process-${++processes}.invalid`;
    const network = transportFor(world, this);
    const send = (request, cancellation) => {
      const sent = { givenUpAt: Infinity, member: this };
      const id = String(world.requests.push(sent) - 1);
      const headers = { "x-trace-id": id, authorization: request.headers.authorization };
      this.#listeners.get(request.headers["x-trace-id"])?.();
      return network
        .send({ ...request, headers, url: baseUrl + request.url.slice(ownUrl.length) }, cancellation)
        .catch((error) => {
          sent.givenUpAt = world.clock.now;
          throw error;
        });
    };
    const sessionStore = world.plan.sharesSession ? sharedSession(this.#store) : undefined;
    this.client = new InoueClient({ baseUrl: ownUrl, transport: { send }, logger, login, sessionStore });
  }

  kill() {
    this.host.isDead = true;
    this.diedAt = this.#world.clock.now;
  }

  /** Resolves to the call's error, if it has one. */
  async click({ key, input, call, abortAfterMs, cancelOnAbort, onSend }) {
    const { judge, plan, tell } = this.#world;
    const options = {
      key,
      store: this.#store,
      retryFailed: plan.retryFailed,
      signal: this.#signal(abortAfterMs),
      cancelOnAbort,
      traceId: crypto.randomUUID(),
      headers: plan.hasRequestIds ? { "x-request-id": crypto.randomUUID() } : undefined,
    };
    if (onSend) this.#listeners.set(options.traceId, onSend);
    const onJob = (job) => judge.given(key, input, job);
    tell(`${call} for ${key} on replica ${this.slot}`);
    try {
      if (call === "submit") onJob(await submit(this.client, input, options));
      else judge.finished(key, await generate(this.client, input, { ...options, onJob, intervalMs: 4000 }));
    } catch (error) {
      tell(`${key} on replica ${this.slot} throws: ${error.message}`);
      return error;
    }
  }

  /** Resolves to each key's result, or to nothing if the batch throws. */
  async runBatch(batch, { abortAfterMs, timeoutMs } = batch) {
    const { judge, plan, tell } = this.#world;
    const { items, hasJournal, concurrency, maxCredits, waitOutMs } = batch;
    const options = {
      ...{ concurrency, maxCredits, waitOutMs, timeoutMs, retryFailed: plan.retryFailed },
      ...(hasJournal ? { journal: journalFor(this.#world, this) } : { store: this.#store }),
      signal: this.#signal(abortAfterMs),
      cancelOnAbort: true,
      onJob: (job, { key, input }) => judge.given(key, input, job),
    };
    const results = new Map();
    tell(`a batch begins on replica ${this.slot}`);
    judge.batchBegins(batch, timeoutMs);
    try {
      for await (const result of generateAll(this.client, items, options)) {
        if (result.error) tell(`${result.key} is ${result.status}: ${result.error.message}`);
        else judge.finished(result.key, result.job);
        results.set(result.key, result);
      }
      return results;
    } catch (error) {
      tell(`the batch throws: ${error.message}`);
    }
  }

  #signal(afterMs) {
    if (afterMs === undefined) return undefined;
    const controller = new AbortController();
    this.#world.clock.after(afterMs, () => controller.abort(), this.host);
    return controller.signal;
  }
}
