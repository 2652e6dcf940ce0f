import type { Run } from "../run.ts";
import { batch } from "./batch.ts";
import { calls } from "./calls.ts";
import { command } from "./command.ts";
import { concurrency } from "./concurrency.ts";
import { heap, longHeap } from "./heap.ts";
import { importTime } from "./import-time.ts";
import { jobs } from "./jobs.ts";
import { largeResponse } from "./large-response.ts";
import { lostOrders } from "./lost-orders.ts";
import { polling } from "./polling.ts";
import { production } from "./production.ts";
import { queue } from "./queue.ts";
import { size } from "./size.ts";
import { stores } from "./stores.ts";
import { download, upload } from "./transfers.ts";

/** Each section measures one thing, and prints its figures. */
export const sections: Record<string, (run: Run) => Promise<void>> = {
  calls,
  production,
  size,
  import: importTime,
  concurrency,
  response: largeResponse,
  queue,
  jobs,
  batch,
  polling,
  "lost-orders": lostOrders,
  command,
  stores,
  heap,
  upload,
  download,
  "long-heap": longHeap,
};

/** What runs when no section is named. */
export const defaultSections = Object.keys(sections).filter((name) => name !== "long-heap");
