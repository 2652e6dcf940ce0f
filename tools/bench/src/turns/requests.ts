import { bareHttp } from "../bare-http.ts";
import type { Traffic } from "../server/traffic.ts";

/**
 * Makes a reader of what the server has had since the last reading, for each of `count` calls or jobs. Two contenders
 * that make the same requests give equal readings.
 */
export function requestReader(url: string): (count: number) => Promise<Traffic> {
  const send = bareHttp(url);
  return async (count) => {
    const traffic = await send<Traffic>("GET", "/traffic");
    for (const route of Object.values(traffic)) {
      route.requests /= count;
      route.bodyBytes /= count;
    }
    return traffic;
  };
}
