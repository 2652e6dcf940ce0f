import type { Job, StreamResponse, Transport } from "@inoue-ai/core";
import { failureKind } from "@inoue-ai/core/internal";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { cited } from "../../invocation.ts";
import { differs, failureOf, holds, isRefusal, unchecked, type Verdict } from "../findings.ts";
import type { Session } from "../session.ts";

/** Downloads one byte of the job's output. */
export async function ranges({ client, options }: Session, job: Job, isBought: boolean): Promise<Verdict> {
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
  } catch (error) {
    return failedDownload(error, isBought);
  } finally {
    await inner.close();
  }

  const { status, headers } = answer;
  if (status !== 206 && !headers["content-range"]) return differs("The storage host ignores a `Range`.");
  return headers["last-modified"] || (headers.etag && !headers.etag.startsWith("W/"))
    ? holds("The storage host serves a range of an output, and names its version.")
    : differs("The storage host sends no strong `ETag`, and no `Last-Modified`.");
}

/** It throws a failure that may pass. The client has tried a fresh link already. */
function failedDownload(error: unknown, isBought: boolean): Verdict {
  const risk = "Risk: jobs are paid for, but no file can be saved.";
  if (failureKind(error) === "tls") {
    const meaning = `${risk} If your network has a certificate of its own, name its file in NODE_EXTRA_CA_CERTS.`;
    return { ...differs("No secure connection can be made to the storage host."), meaning };
  }
  if (!isRefusal(error)) throw error;
  if (error.status === 416) return differs("The storage host refuses a `Range`.");
  if (!isBought && [404, 410].includes(error.status)) {
    return unchecked("The job's output is no longer stored. Add --spend to buy a new one.");
  }
  const meaning = `${risk} Order nothing yet. Check for a proxy or a firewall, and report this.`;
  return { ...differs(`The download of an output gets ${failureOf(error)}.`), meaning };
}
