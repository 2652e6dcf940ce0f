// A limit on the requests of a minute, which counts either each minute on its own or always the last 60 s.
const minute = 60_000;

/** Gives a function that counts a request, and gives the 429 if that is one too many. */
export function createRequestLimit(clock, troubles) {
  const times = [];
  return () => {
    const limit = troubles.now("request limit");
    if (!limit) return undefined;
    const since = limit.isSliding ? clock.now - minute : clock.now - (clock.now % minute);
    while (times[0] < since) times.shift();
    if (times.length < limit.perMinute) return void times.push(clock.now);
    const waitMs = (limit.isSliding ? times[0] : since) + minute - clock.now;
    const headers = limit.saysWhen ? { "retry-after": String(Math.ceil(waitMs / 1000)) } : {};
    return {
      status: 429,
      headers,
      body: JSON.stringify({ ok: false, error: { code: "rate_limited", message: "slow down" } }),
    };
  };
}
