// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  AppAccess,
  AppCatalogItem,
  AppLatestVersion,
  AppVersionPublic,
  AppsListQuery,
  AppsListVersionsQuery,
  ClientAccess,
} from "../schemas.ts";

/** The methods of `client.apps`. */
export interface AppsResource {
  /** `GET /v1/apps/{app_slug}/access` */
  access(appSlug: string, options?: CallOptions): Promise<AppAccess>;
  /** `GET /api/v1/client/apps/{app_slug}/access` */
  clientAccess(appSlug: string, options?: CallOptions): Promise<ClientAccess>;
  /** `GET /v1/apps/{app_slug}/versions/latest` */
  latestVersion(appSlug: string, options?: CallOptions): Promise<AppLatestVersion>;
  /** `GET /v1/apps` */
  list(params?: AppsListQuery, options?: CallOptions): PagePromise<AppCatalogItem>;
  /** `GET /v1/apps/{app_slug}/versions` */
  listVersions(appSlug: string, params?: AppsListVersionsQuery, options?: CallOptions): PagePromise<AppVersionPublic>;
}
