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
  /**
   * Puts an item, such as an asset, a note or a URL, into an album.
   *
   * `POST /v1/albums/items`
   */
  addItem(params: AlbumItemCreateParams, options?: CallOptions): Promise<AlbumItemDetail>;
  /**
   * Puts several assets into an album at once.
   *
   * `POST /v1/albums/items/bulk`
   */
  bulkAddItems(params: AlbumItemsBulkParams, options?: CallOptions): Promise<AlbumBulkAddResult>;
  /**
   * Creates an album, of your own or of an organization.
   *
   * `POST /v1/albums`
   */
  create(params: AlbumCreateParams, options?: CallOptions): Promise<Album>;
  /**
   * Marks an album as deleted.
   *
   * `DELETE /v1/albums/{album_id}`
   */
  delete(albumId: string, options?: CallOptions): Promise<AlbumDeleteResult>;
  /**
   * Reads an album, with its items.
   *
   * `GET /v1/albums/{album_id}`
   */
  get(albumId: string, options?: CallOptions): Promise<AlbumDetail>;
  /**
   * Reveals the password that is stored with an album's item.
   *
   * `GET /v1/albums/items/{item_id}/secret`
   */
  itemSecret(itemId: string, options?: CallOptions): Promise<AlbumItemSecretPayload>;
  /**
   * Attaches an album to a model.
   *
   * `POST /v1/albums/link`
   */
  link(params: AlbumLinkParams, options?: CallOptions): Promise<Album>;
  /**
   * Lists your own albums, or an organization's if you name it, by owner, model or search text.
   *
   * `GET /v1/albums`
   */
  list(params?: AlbumsListQuery, options?: CallOptions): PagePromise<Album>;
  /**
   * Lists what an album holds, without any passwords.
   *
   * `GET /v1/albums/{album_id}/items`
   */
  listItems(albumId: string, options?: CallOptions): Promise<AlbumItemsPayload>;
  /**
   * Takes an item out of its album.
   *
   * `POST /v1/albums/items/remove`
   */
  removeItem(params: AlbumItemIDParams, options?: CallOptions): Promise<AlbumDeleteResult>;
  /**
   * Takes back access to an album that was shared.
   *
   * `POST /v1/albums/revoke`
   */
  revoke(params?: AlbumRevokeParams, options?: CallOptions): Promise<AlbumRevokeResult>;
  /**
   * Gives a user or an organization access to an album.
   *
   * `POST /v1/albums/share`
   */
  share(params: AlbumShareParams, options?: CallOptions): Promise<AlbumShareGrant>;
  /**
   * Lists who an album is shared with.
   *
   * `GET /v1/albums/{album_id}/shares`
   */
  shares(albumId: string, options?: CallOptions): Promise<AlbumSharesPayload>;
  /**
   * Detaches an album from a model.
   *
   * `POST /v1/albums/unlink`
   */
  unlink(params: AlbumLinkParams, options?: CallOptions): Promise<Album>;
  /**
   * Changes an album's title or description.
   *
   * `PATCH /v1/albums/{album_id}`
   */
  update(albumId: string, params?: AlbumUpdateParams, options?: CallOptions): Promise<Album>;
  /**
   * Changes the content or the password of an album's item.
   *
   * `PATCH /v1/albums/items/{item_id}`
   */
  updateItem(itemId: string, params?: AlbumItemUpdateParams, options?: CallOptions): Promise<AlbumItemDetail>;
}
