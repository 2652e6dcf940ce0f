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
  /** `POST /v1/collections/items` */
  addItem(params: CollectionItemCreateParams, options?: CallOptions): Promise<CollectionItemDetail>;
  /** `POST /v1/collections` */
  create(params: CollectionCreateParams, options?: CallOptions): Promise<Collection>;
  /** `DELETE /v1/collections/{collection_id}` */
  delete(collectionId: string, options?: CallOptions): Promise<CollectionDeleteResult>;
  /** `GET /v1/collections/{collection_id}` */
  get(collectionId: string, options?: CallOptions): Promise<CollectionDetail>;
  /** `GET /v1/collections/items/{item_id}/secret` */
  itemSecret(itemId: string, options?: CallOptions): Promise<CollectionItemSecretPayload>;
  /** `POST /v1/collections/link` */
  link(params: CollectionLinkParams, options?: CallOptions): Promise<Collection>;
  /** `GET /v1/collections` */
  list(params?: CollectionsListQuery, options?: CallOptions): PagePromise<Collection>;
  /** `GET /v1/collections/{collection_id}/items` */
  listItems(collectionId: string, options?: CallOptions): Promise<CollectionItemsPayload>;
  /** `POST /v1/collections/items/remove` */
  removeItem(params: CollectionItemIDParams, options?: CallOptions): Promise<CollectionDeleteResult>;
  /** `POST /v1/collections/revoke` */
  revoke(params?: CollectionRevokeParams, options?: CallOptions): Promise<CollectionRevokeResult>;
  /** `POST /v1/collections/share` */
  share(params: CollectionShareParams, options?: CallOptions): Promise<CollectionShareGrant>;
  /** `GET /v1/collections/{collection_id}/shares` */
  shares(collectionId: string, options?: CallOptions): Promise<CollectionSharesPayload>;
  /** `POST /v1/collections/unlink` */
  unlink(params: CollectionLinkParams, options?: CallOptions): Promise<Collection>;
  /** `PATCH /v1/collections/{collection_id}` */
  update(collectionId: string, params?: CollectionUpdateParams, options?: CallOptions): Promise<Collection>;
  /** `PATCH /v1/collections/items/{item_id}` */
  updateItem(itemId: string, params?: CollectionItemUpdateParams, options?: CallOptions): Promise<CollectionItemDetail>;
}
