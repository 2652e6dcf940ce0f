// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Album,
  AlbumBulkAddResult,
  AlbumCreateParams,
  AlbumDeleteResult,
  AlbumDetail,
  AlbumItemCreateParams,
  AlbumItemDetail,
  AlbumItemIDParams,
  AlbumItemSecretPayload,
  AlbumItemUpdateParams,
  AlbumItemsBulkParams,
  AlbumItemsPayload,
  AlbumLinkParams,
  AlbumRevokeParams,
  AlbumRevokeResult,
  AlbumShareGrant,
  AlbumShareParams,
  AlbumSharesPayload,
  AlbumUpdateParams,
  AlbumsListQuery,
} from "../schemas.ts";

/** The methods of `client.albums`. */
export interface AlbumsResource {
  /** `POST /v1/albums/items` */
  addItem(params: AlbumItemCreateParams, options?: CallOptions): Promise<AlbumItemDetail>;
  /** `POST /v1/albums/items/bulk` */
  bulkAddItems(params: AlbumItemsBulkParams, options?: CallOptions): Promise<AlbumBulkAddResult>;
  /** `POST /v1/albums` */
  create(params: AlbumCreateParams, options?: CallOptions): Promise<Album>;
  /** `DELETE /v1/albums/{album_id}` */
  delete(albumId: string, options?: CallOptions): Promise<AlbumDeleteResult>;
  /** `GET /v1/albums/{album_id}` */
  get(albumId: string, options?: CallOptions): Promise<AlbumDetail>;
  /** `GET /v1/albums/items/{item_id}/secret` */
  itemSecret(itemId: string, options?: CallOptions): Promise<AlbumItemSecretPayload>;
  /** `POST /v1/albums/link` */
  link(params: AlbumLinkParams, options?: CallOptions): Promise<Album>;
  /** `GET /v1/albums` */
  list(params?: AlbumsListQuery, options?: CallOptions): PagePromise<Album>;
  /** `GET /v1/albums/{album_id}/items` */
  listItems(albumId: string, options?: CallOptions): Promise<AlbumItemsPayload>;
  /** `POST /v1/albums/items/remove` */
  removeItem(params: AlbumItemIDParams, options?: CallOptions): Promise<AlbumDeleteResult>;
  /** `POST /v1/albums/revoke` */
  revoke(params?: AlbumRevokeParams, options?: CallOptions): Promise<AlbumRevokeResult>;
  /** `POST /v1/albums/share` */
  share(params: AlbumShareParams, options?: CallOptions): Promise<AlbumShareGrant>;
  /** `GET /v1/albums/{album_id}/shares` */
  shares(albumId: string, options?: CallOptions): Promise<AlbumSharesPayload>;
  /** `POST /v1/albums/unlink` */
  unlink(params: AlbumLinkParams, options?: CallOptions): Promise<Album>;
  /** `PATCH /v1/albums/{album_id}` */
  update(albumId: string, params?: AlbumUpdateParams, options?: CallOptions): Promise<Album>;
  /** `PATCH /v1/albums/items/{item_id}` */
  updateItem(itemId: string, params?: AlbumItemUpdateParams, options?: CallOptions): Promise<AlbumItemDetail>;
}
