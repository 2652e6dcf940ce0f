import { SdkError } from "../errors.ts";
import { parseUrl } from "../request/url.ts";
import type { TransportResponse } from "../transport.ts";
import { type Answer, type EnvelopeContext, isSuccess, openFailure } from "./envelope.ts";
import { redactor } from "./redact.ts";

/** The storage host speaks no envelope. Its errors are S3's XML, with a code and a request id of their own. */
export function openStorageAnswer(response: TransportResponse, context: EnvelopeContext): Answer {
  if (isSuccess(response.status)) return {};
  const redact = redactor(context.request);
  const element = (name: string): string | undefined => {
    const text = new RegExp(`<${name}>([^<]{1,2000})</${name}>`).exec(response.body)?.[1];
    return text && redact(text);
  };
  const { error: plain } = openFailure(response, context);
  const { status, headers } = response;
  const hostOf = (url: string): string | undefined => parseUrl(url, context.request.url)?.host;
  const redirect =
    status < 400 &&
    `the storage host ${hostOf("")} redirected to ${(headers.location && hostOf(headers.location)) || "an unknown address"}, which was not followed`;
  return {
    error: new SdkError({
      ...plain,
      code: element("Code") ?? plain.code,
      message: redirect || (element("Message") ?? plain.message),
      requestId: element("RequestId") ?? headers["x-amz-request-id"] ?? plain.requestId,
    }),
  };
}
