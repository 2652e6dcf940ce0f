import type { Caller } from "../call/caller.ts";
import { ensure, isRecord } from "../checks/values.ts";
import { warn } from "../observability/log.ts";
import type { ApiResponse, CallOptions } from "../options.ts";
import { paginate } from "../paging/page.ts";
import { serializeBody } from "../request/body.ts";
import type { Route } from "../request/route.ts";
import { withTimes } from "../request/time.ts";
import { appendQuery, fillPath } from "../request/url.ts";

/** Makes the method for a route: `(...pathIds, params?, options?)`. */
export function createMethod(
  caller: Caller,
  operation: string,
  route: Route,
  defaults: object | undefined,
): (...args: unknown[]) => Promise<unknown> {
  const { method, path, params: style, items, times, idField, auth, repeatable, isPaid } = route;
  const { baseUrl } = caller.settings;
  const idCount = path.split("{").length - 1;
  const fixedUrl = idCount === 0 ? baseUrl + path : undefined;
  let hasWarned = false;

  function send(args: unknown[], params: unknown = {}): Promise<ApiResponse<unknown>> {
    let url = fixedUrl ?? baseUrl + fillPath(path, args);
    let body: string | undefined;
    if (style) {
      ensure(
        isRecord(params),
        `the params of ${operation} must be an object, such as { ${idField ?? "..."} }`,
      );
      const values = times ? withTimes(params, times) : params;
      if (style === "body") body = serializeBody(values);
      else url = appendQuery(url, values);
      // Merged as JSON, so that `undefined` counts as left out, and a `toJSON` has had its say.
      if (body && defaults) body = JSON.stringify({ ...defaults, ...JSON.parse(body) });
    }
    const options = args[style ? idCount + 1 : idCount] as CallOptions | undefined;
    if ((options as { idempotencyKey?: unknown } | undefined)?.idempotencyKey && !hasWarned) {
      hasWarned = true;
      const advice = "there is no option idempotencyKey: use submit with a key";
      warn(caller.settings.log, "option.ignored", advice);
    }
    const answer = caller.send(
      { operation, route: path, method, url, body, auth, repeatable, isPaid },
      options,
    );
    if (isPaid) caller.inFlight.onPaidCall?.(answer);
    return answer;
  }

  const call = async (...args: unknown[]): Promise<unknown> => (await send(args, args[idCount])).data;
  if (!style || style === "body" || style === "query") return call;
  return function list(...args) {
    return paginate({ style, items, load: (query) => send(args, query) }, args[idCount]);
  };
}
