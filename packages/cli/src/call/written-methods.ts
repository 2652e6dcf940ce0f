import { openAsBlob } from "node:fs";
import { access } from "node:fs/promises";
import { basename } from "node:path";
import type { BootstrapCallOptions, InoueClient } from "@inoue-ai/core";
import { saveAsset } from "@inoue-ai/node-adapter";
import { type MethodEntry, methods } from "../generated/methods.ts";

/** What the user gave for a call. */
export interface Arguments {
  ids: string[];
  params: Record<string, unknown> | undefined;
  options: BootstrapCallOptions;
}

/** A method, and how to call it where that is not `(...ids, params, options)`. */
export interface Callable extends MethodEntry {
  call?(client: InoueClient, given: Arguments): Promise<unknown>;
}

/** The methods that core writes by hand, where they add to the generated ones or take other arguments. */
export const writtenMethods: Record<string, Callable> = {
  "assets.download": {
    summary: "Saves an asset to a file, and gives the file's path.",
    ids: ["asset_id", "file"],
    call: (client, { ids: [id = "", path = ""], options }) => saveAsset(client, id, path, options),
  },
  "assets.upload": {
    summary: "Creates an asset from a file, and sends its bytes.",
    ids: ["file"],
    fields: methods["assets.upload"]?.fields ?? [],
    async call(client, { ids: [path = ""], params, options }) {
      // openAsBlob does not say what is wrong with a path.
      await access(path);
      return client.assets.upload(new File([await openAsBlob(path)], basename(path)), params, options);
    },
  },
  "downloads.wait": { summary: "Waits for a content download to end.", ids: ["download_id"] },
  "internal.setWorkerStatus": {
    ...(methods["internal.setWorkerStatus"] as MethodEntry),
    call: (client, { params, options }) => client.internal.setWorkerStatus(params?.status as string, options),
  },
  "internal.workerToken": {
    ...(methods["internal.workerToken"] as MethodEntry),
    call: (client, { params, options }) => client.internal.workerToken(params?.worker_id as string, options),
  },
  "jobs.wait": { summary: "Waits for a job to end, and gives it with its outputs.", ids: ["job_id"] },
  "workflows.waitRun": { summary: "Waits for a workflow run to end.", ids: ["run_id"] },
};
