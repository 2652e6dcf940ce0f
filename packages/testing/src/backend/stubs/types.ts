import type {
  AssetsMethods,
  AuthMethods,
  CallOptions,
  GeneratedResources,
  InternalMethods,
  Page,
} from "@inoue-ai/core";

/** Only the generated methods are routes: `jobs.wait`, say, is not one. */
interface Routes extends GeneratedResources {
  readonly assets: AssetsMethods;
  readonly auth: AuthMethods;
  readonly internal: InternalMethods;
}

/** The client's name for a route, such as `billing.summary`. */
export type OperationName = {
  [Resource in keyof Routes]: `${Resource}.${keyof Routes[Resource] & string}`;
}[keyof Routes];

type MethodOf<Name> = Name extends `${infer Resource extends keyof Routes}.${infer Method}`
  ? Routes[Resource][Method & keyof Routes[Resource]]
  : never;

type Sent<Result> = [Result] extends [Page<infer Item>]
  ? { items: Item[] | null } & Omit<Result, keyof Page<Item>>
  : Result;

/** What a route answers with: the result of its method, or for a paged list `{ items }`. */
export type OperationData<Name extends OperationName> =
  MethodOf<Name> extends (...args: never) => Promise<infer Result> ? Sent<Result> : never;

/** A method's arguments are its ids, then any params, then its options. */
type ParamsAmong<Arguments> = Arguments extends [string, ...infer Rest]
  ? ParamsAmong<Rest>
  : Arguments extends [infer Params, CallOptions]
    ? NonNullable<Params>
    : unknown;

type BodyOf<Name> =
  MethodOf<Name> extends (...args: infer Arguments) => unknown ? ParamsAmong<Required<Arguments>> : never;

/** The request that a stub's function answers. It has passed the checks of its credentials and its shape. */
export interface StubCall<Name extends OperationName = OperationName> {
  /** The ids in the path, in order. */
  ids: string[];
  /** As text, as it was sent. */
  query: Record<string, string>;
  /** The parsed JSON, in which a time is a string. It is `{}` if the request has no body. */
  body: BodyOf<Name>;
  /** Whose token the request has. The id is empty on a route that needs no token. */
  caller: { id: string; role: "user" | "worker" };
  /** Handles the request as if this stub were not there, and gives a copy of the data. A refusal passes through. */
  original(): Promise<OperationData<Name>>;
  /** Answers with an error envelope and this status, from 400 to 599. */
  refuse(status: number, error?: { code?: string; message?: string; details?: unknown }): never;
}

/** A route's data, or a function that gives it for each request. */
export type Stub<Name extends OperationName> =
  OperationData<Name> | ((call: StubCall<Name>) => OperationData<Name> | Promise<OperationData<Name>>);
