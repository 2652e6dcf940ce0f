import * as nest from "@nestjs/common";

/** Terminus 10 takes any returned result for healthy, and 12 any thrown one for a crash. 11 takes both. */
export function reportDown<Result>(key: string, result: Result): Result {
  const isNest10 = !("IntrinsicException" in nest);
  if (!isNest10) return result;
  throw Object.assign(new Error(`${key} is down`), { isHealthCheckError: true, causes: result });
}
