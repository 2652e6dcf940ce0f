/** The kinds of work that are timed in turns. A process loads only its own. */
export const loaders = {
  calls: () => import("./calls.ts"),
  production: () => import("./production.ts"),
  largeResponse: () => import("./large-response.ts"),
  queue: () => import("./queue.ts"),
  jobs: () => import("./jobs.ts"),
};

export type Work = keyof typeof loaders;

/** What a kind of work needs to be told. It travels as JSON. */
export type SetupOf<Kind extends Work> = Parameters<
  Awaited<ReturnType<(typeof loaders)[Kind]>>["prepare"]
>[0];
