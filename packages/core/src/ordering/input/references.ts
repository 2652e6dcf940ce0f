import { ensure } from "../../checks/values.ts";
import type { AssetsResource } from "../../resources/assets.ts";
import { contentTypeOf, fileExtensionOf } from "../../upload/content-type.ts";
import { mostTries, type Requester, retrying } from "../call/backoff.ts";

/** Uploads the Blobs of inputs. One that several inputs share is uploaded once. */
export class References {
  readonly #assets: AssetsResource | undefined;
  readonly #uploads = new WeakMap<Blob, Promise<string>>();

  constructor(client: object) {
    this.#assets = (client as { assets?: AssetsResource }).assets;
  }

  /** Throws unless all of them can be uploaded, so that none is if one cannot. */
  async check(blobs: Blob[]): Promise<void> {
    ensure(blobs.length === 0 || this.#assets, "a Blob in the input needs a client with the assets resource");
    await Promise.all(blobs.map(describe));
  }

  upload(blob: Blob, call: Requester): Promise<string> {
    // Another item's upload can fail for that item's own sake, such as its deadline.
    const shared = this.#uploads.get(blob);
    if (shared) return shared.catch(() => this.upload(blob, call));
    const upload = this.#send(blob, call);
    this.#uploads.set(blob, upload);
    upload.catch(() => this.#uploads.delete(blob));
    return upload;
  }

  /** An upload costs no credits, so one whose answer is lost is simply made again. */
  async #send(blob: Blob, call: Requester): Promise<string> {
    const params = await describe(blob);
    const upload = (): Promise<{ asset_id: string }> =>
      (this.#assets as AssetsResource).upload(blob, params, call.options);
    return (await retrying(upload, call, mostTries)).asset_id;
  }
}

async function describe(blob: Blob): Promise<{ filename: string; content_type: string }> {
  const { name, type } = blob as Partial<File>;
  const start = await blob
    .slice(0, 12)
    .arrayBuffer()
    .catch(() => undefined);
  ensure(
    start,
    `the file ${name ?? "in the input"} cannot be read. If it has changed since it was opened, open it again`,
  );
  ensure(blob.size > 0, `the file ${name ?? "in the input"} is empty`);
  const extension = fileExtensionOf(type, new Uint8Array(start));
  const content_type = type || (contentTypeOf(name) ?? contentTypeOf(`.${extension}`));
  ensure(
    content_type,
    'a file in the input is of no known type: give it one, as in new Blob([file], { type: "image/png" })',
  );
  return { filename: name || `reference.${extension ?? "bin"}`, content_type };
}
