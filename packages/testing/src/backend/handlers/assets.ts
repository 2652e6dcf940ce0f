import type { Asset, AssetCreateParams, AssetUploadParams, PresignedUpload } from "@inoue-ai/core";
import { pageOf } from "../paging.ts";
import { find } from "../refusal.ts";
import { now } from "../state.ts";
import { type Call, filtered, type Handlers, type ListQuery, type World } from "./handler.ts";

type ById = Call<{ asset_id: string }>;

const expiresInSeconds = 3600;

export function assetHandlers({ state, seed, presign }: World): Handlers {
  const get = (id: string): Asset => find(state.assets, id, "asset");
  const metadataOf = (asset: Asset): Record<string, unknown> => ({ ...(asset.metadata_json as object) });

  /** An asset has no field for its title, notes, tags or `archived`, so they stand in `metadata_json`. */
  const annotate = (asset: Asset, fields: object): Asset =>
    Object.assign(asset, { metadata_json: { ...metadataOf(asset), ...fields }, updated_at: now() });

  const ownedBy = (orgId: string | undefined, userId: string): Partial<Asset> => ({
    owner_org_id: orgId ?? null,
    owner_user_id: orgId ? null : userId,
    created_by_user_id: userId,
  });

  const uploadFor = ({ id, storage_key }: Asset): PresignedUpload => ({
    asset_id: id,
    bucket: "local",
    storage_key: storage_key ?? id,
    method: "PUT",
    upload_url: presign(id),
    expires_in: expiresInSeconds,
    expires_at: new Date(Date.now() + expiresInSeconds * 1000).toISOString(),
  });

  return {
    "assets.get": ({ id }) => get(id),
    "assets.getUrl": ({ id }) => ({ url: presign(get(id).id), expires_in: expiresInSeconds }),
    "assets.update": ({ id, body }: Call<object>) => annotate(get(id), body),
    "assets.archive": ({ body }: ById) => annotate(get(body.asset_id), { archived: true }),
    "assets.retryUpload": ({ body }: ById) => uploadFor(get(body.asset_id)),

    "assets.create": ({ body, caller }: Call<AssetCreateParams>) =>
      seed.asset({ ...body, ...ownedBy(body.owner_org_id, caller.id) }),

    "assets.uploadUrl": ({ body: { owner_org_id, ...file }, caller }: Call<AssetUploadParams>) =>
      uploadFor(
        seed.asset({
          ...ownedBy(owner_org_id, caller.id),
          asset_type: file.content_type.split("/")[0],
          origin_type: "upload",
          storage_key: `uploads/${file.filename}`,
          metadata_json: file,
        }),
      ),

    "assets.list"({ parameters }: Call<never, ListQuery>) {
      const { archived } = parameters;
      const assets = filtered(
        state.assets,
        parameters,
        { type: "asset_type", org_id: "owner_org_id" },
        "created_at",
      );
      const matches = (asset: Asset): boolean =>
        archived === undefined || archived === (metadataOf(asset).archived === true);
      return pageOf(assets.filter(matches), parameters);
    },

    "assets.delete"({ body }: ById) {
      const { id } = get(body.asset_id);
      state.files.delete(id);
      return { deleted: state.assets.delete(id) };
    },
  };
}
