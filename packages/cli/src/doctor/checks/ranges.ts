import type { Job, StreamResponse, Transport } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { cited } from "../../invocation.ts";
import { differs, holds, unchecked, type Verdict } from "../findings.ts";
import type { Session } from "../session.ts";

/** Downloads one byte of the job's output. */
export async function ranges({ client, options }: Session, job: Job): Promise<Verdict> {
  const [output] = (await client.jobs.outputs(job.id, options)) ?? [];
  if (!output)
    return unchecked(`The job has no output to download. Run it again after ${cited("generate")}.`);

  // The client cuts a range out of the whole file if it has to, and no middleware sees the storage host.
  const inner = nodeTransport() as Required<Transport>;
  let answer: Omit<StreamResponse, "body"> = { status: 0, headers: {} };
  const watched = client.with({
    transport: {
      send: (request, cancellation) => inner.send(request, cancellation),
      async stream(request, cancellation) {
        const response = await inner.stream(request, cancellation);
        answer = response;
        return response;
      },
    },
  });
  try {
    const headers = { range: "bytes=1-1" };
    const download = await watched.assets.download(output.id, { ...options, headers, timeoutMs: 30_000 });
    await download.body?.cancel();
  } finally {
    await inner.close();
  }

  const { status, headers } = answer;
  if (status !== 206 && !headers["content-range"]) return differs("The storage host ignores a `Range`.");
  return headers["last-modified"] || (headers.etag && !headers.etag.startsWith("W/"))
    ? holds("The storage host serves a range of an output, and names its version.")
    : differs("The storage host sends no strong `ETag`, and no `Last-Modified`.");
}
