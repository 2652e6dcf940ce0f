import type ts from "typescript";

/** A comparison that is under way. A `path` says where a type stands, as in `startWorker(options).id`. */
export interface Comparison {
  readonly checker: ts.TypeChecker;
  /** Records one break. */
  report(path: string, change: string): void;
  /** Reports how `after` differs from `before`. */
  types(path: string, before: ts.Type, after: ts.Type): void;
  /** As `types`, for types that may be absent, such as constraints. */
  optionalTypes(path: string, before: ts.Type | undefined, after: ts.Type | undefined): void;
}
