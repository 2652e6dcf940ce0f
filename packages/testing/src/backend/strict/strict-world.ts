import type { Runner } from "../auto-run/runner.ts";
import type { Handlers, ListQuery, World } from "../handlers/handler.ts";
import type { RoutedCall } from "../responder.ts";
import type { Ledger } from "./ledger.ts";
import type { Steering } from "./steering.ts";
import type { Store } from "./store.ts";
import type { View } from "./view.ts";

/** What strict handlers work on. */
export interface StrictWorld extends World {
  store: Store;
  ledger: Ledger;
  steering: Steering;
  /** Absent without `autoRun`. */
  runner: Runner | undefined;
  /** Answers as the Backend does without `strict`. */
  shared: Handlers;
}

/** A call whose ids all name records that the caller may see. */
export interface StrictCall<Body = never, Parameters = never> extends RoutedCall<Body, Parameters> {
  view: View;
}

/** Any call, for code that reads neither its body nor its parameters. */
export type AnyCall = StrictCall<unknown, unknown>;

export type ListCall = StrictCall<never, ListQuery>;

/** A handler may give more fields than its route's answer has, and fewer: `shape` cuts and fills. */
export type StrictHandlers = Record<string, (call: StrictCall) => unknown>;
