/** Each probe takes one measure of memory, or of work that cannot be cut into turns, in a new process that loads no other probe. */
export const loaders = {
  batch: () => import("./batch.ts"),
  heap: () => import("./heap.ts"),
  upload: () => import("./upload.ts"),
  download: () => import("./download.ts"),
};

export type Probes = {
  [Name in keyof typeof loaders]: Awaited<ReturnType<(typeof loaders)[Name]>>["measure"];
};
