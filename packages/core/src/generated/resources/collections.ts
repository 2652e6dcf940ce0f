// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Collection,
  CollectionCreateParams,
  CollectionDeleteResult,
  CollectionDetail,
  CollectionItemCreateParams,
  CollectionItemDetail,
  CollectionItemIDParams,
  CollectionItemSecretPayload,
  CollectionItemUpdateParams,
  CollectionItemsPayload,
  CollectionLinkParams,
  CollectionRevokeParams,
  CollectionRevokeResult,
  CollectionShareGrant,
  CollectionShareParams,
  CollectionSharesPayload,
  CollectionUpdateParams,
  CollectionsListQuery,
} from "../schemas.ts";

/** The methods of `client.collections`. */
export interface CollectionsResource {
  /**
   * Puts an item, such as an asset, a note or a URL, into a collection.
   *
   * `POST /v1/collections/items`
   */
  addItem(params: CollectionItemCreateParams, options?: CallOptions): Promise<CollectionItemDetail>;
  /**
   * Creates a collection, of your own or of an organization.
   *
   * `POST /v1/collections`
   */
  create(params: CollectionCreateParams, options?: CallOptions): Promise<Collection>;
  /**
   * Marks a collection as deleted.
   *
   * `DELETE /v1/collections/{collection_id}`
   */
  delete(collectionId: string, options?: CallOptions): Promise<CollectionDeleteResult>;
  /**
   * Reads a collection, with its items.
   *
   * `GET /v1/collections/{collection_id}`
   */
  get(collectionId: string, options?: CallOptions): Promise<CollectionDetail>;
  /**
   * Reveals the password that is stored with a collection's item.
   *
   * `GET /v1/collections/items/{item_id}/secret`
   */
  itemSecret(itemId: string, options?: CallOptions): Promise<CollectionItemSecretPayload>;
  /**
   * Attaches a collection to a model.
   *
   * `POST /v1/collections/link`
   */
  link(params: CollectionLinkParams, options?: CallOptions): Promise<Collection>;
  /**
   * Lists your own collections, or an organization's if you name it, by owner, model or search text.
   *
   * `GET /v1/collections`
   */
  list(params?: CollectionsListQuery, options?: CallOptions): PagePromise<Collection>;
  /**
   * Lists what a collection holds, without any passwords.
   *
   * `GET /v1/collections/{collection_id}/items`
   */
  listItems(collectionId: string, options?: CallOptions): Promise<CollectionItemsPayload>;
  /**
   * Takes an item out of its collection.
   *
   * `POST /v1/collections/items/remove`
   */
  removeItem(params: CollectionItemIDParams, options?: CallOptions): Promise<CollectionDeleteResult>;
  /**
   * Takes back access to a collection that was shared.
   *
   * `POST /v1/collections/revoke`
   */
  revoke(params?: CollectionRevokeParams, options?: CallOptions): Promise<CollectionRevokeResult>;
  /**
   * Gives a user or an organization access to a collection.
   *
   * `POST /v1/collections/share`
   */
  share(params: CollectionShareParams, options?: CallOptions): Promise<CollectionShareGrant>;
  /**
   * Lists who a collection is shared with.
   *
   * `GET /v1/collections/{collection_id}/shares`
   */
  shares(collectionId: string, options?: CallOptions): Promise<CollectionSharesPayload>;
  /**
   * Detaches a collection from a model.
   *
   * `POST /v1/collections/unlink`
   */
  unlink(params: CollectionLinkParams, options?: CallOptions): Promise<Collection>;
  /**
   * Changes a collection's title or description.
   *
   * `PATCH /v1/collections/{collection_id}`
   */
  update(collectionId: string, params?: CollectionUpdateParams, options?: CallOptions): Promise<Collection>;
  /**
   * Changes the content or the password of a collection's item.
   *
   * `PATCH /v1/collections/items/{item_id}`
   */
  updateItem(itemId: string, params?: CollectionItemUpdateParams, options?: CallOptions): Promise<CollectionItemDetail>;
}
