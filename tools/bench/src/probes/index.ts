/** Each probe takes one measure of memory, in a new process that loads no other probe. */
export const loaders = {
  heap: () => import("./heap.ts"),
  upload: () => import("./upload.ts"),
  download: () => import("./download.ts"),
};

export type Probes = {
  [Name in keyof typeof loaders]: Awaited<ReturnType<(typeof loaders)[Name]>>["measure"];
};
