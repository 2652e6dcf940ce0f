import { randomUUID } from "node:crypto";
import type {
  Download,
  DownloadBatchCreateParams,
  DownloadCreateParams,
  DownloadOutputsPayload,
} from "@inoue-ai/core";
import { uniqueVideo } from "../auto-run/outputs.ts";
import { find } from "../refusal.ts";
import { invalidRequest } from "../validate.ts";
import { listOf, visibleOf } from "./lists.ts";
import { endingOf, type Outcome } from "./steering.ts";
import { ownerOf } from "./store.ts";
import type { AnyCall, ListCall, StrictCall, StrictHandlers, StrictWorld } from "./strict-world.ts";

/** Content downloads that end, with a video each. Their URLs are never fetched. */
export function strictDownloadHandlers({ state, shared, steering, runner }: StrictWorld): StrictHandlers {
  /** An output has an id of its own, which is not its asset's. */
  const outputIds = new Map<string, string>();

  const sharedAnswer = <Answer>(call: AnyCall): Answer =>
    shared[call.operation.name]?.(call as StrictCall) as Answer;

  function run({ id }: Download, outcome: Outcome | undefined): void {
    runner?.(
      "download",
      id,
      endingOf(outcome, () => [uniqueVideo(id, "9:16")]),
    );
  }

  function start(call: AnyCall): Download {
    const outcome = steering.choose(call.request);
    const download = sharedAnswer<Download>(call);
    run(download, outcome);
    return download;
  }

  return {
    "downloads.list": (call: ListCall) => listOf(visibleOf(state.downloads, call), call),
    "downloads.retry": start,

    "downloads.create"(call: StrictCall<DownloadCreateParams>) {
      checkUrl(call.body.url, "body.url");
      return start(call);
    },

    "downloads.batchCreate"(call: StrictCall<DownloadBatchCreateParams>) {
      for (const [index, { url }] of call.body.items.entries()) checkUrl(url, `body.items.${index}.url`);
      const outcomes = call.body.items.map(() => steering.choose(call.request));
      const batch = sharedAnswer<{ items: Download[] }>(call);
      for (const [index, download] of batch.items.entries()) run(download, outcomes[index]);
      return batch;
    },

    "downloads.outputs": (call) => ({
      items: sharedAnswer<DownloadOutputsPayload>(call).items?.map((output) => {
        const id = outputIds.get(output.asset_id) ?? randomUUID();
        outputIds.set(output.asset_id, id);
        return { ...output, id };
      }),
    }),

    /** What your own worker fetches is the download's owner's, as the runner's outputs are. */
    "internal.completeDownload"(call) {
      const answer = sharedAnswer(call);
      const owner = { origin_type: "download", ...ownerOf(find(state.downloads, call.id, "download")) };
      for (const id of state.outputs.get(call.id) ?? []) Object.assign(state.assets.get(id) ?? {}, owner);
      return answer;
    },
  };
}

function checkUrl(url: string, location: string): void {
  if (URL.canParse(url) && /^https?:$/.test(new URL(url).protocol)) return;
  throw invalidRequest([{ location, message: "must be an http or https URL" }]);
}
