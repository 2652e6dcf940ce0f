import type { GeneratedResources } from "../generated/resources.ts";
import type { AssetsResource } from "./assets.ts";
import type { AuthResource } from "./auth.ts";
import type { DownloadsWithWait } from "./downloads.ts";
import type { InternalResource } from "./internal.ts";
import type { JobsWithWait } from "./jobs.ts";
import type { WorkflowsWithWait } from "./workflows.ts";

/** The resources of a client, as a test may fake them. It gains no method that a fake would have to add. */
export interface Resources extends GeneratedResources {
  /** The `assets` routes, with `upload` and `download`. */
  readonly assets: AssetsResource;
  /** The `auth` routes, which keep and renew a user's tokens. */
  readonly auth: AuthResource;
  /** The routes for workers. */
  readonly internal: InternalResource;
  /** The `jobs` routes, and `wait`. */
  readonly jobs: JobsWithWait;
}

/** The resources of `InoueClient`, with every method. */
export interface AllResources extends Resources {
  /** The `downloads` routes, and `wait`. */
  readonly downloads: DownloadsWithWait;
  /** The `workflows` routes, and `waitRun`. */
  readonly workflows: WorkflowsWithWait;
}
