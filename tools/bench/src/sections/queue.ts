import { redisVersion, withRedis } from "../redis.ts";
import { printComparisons } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { takeTurns } from "../turns/contest.ts";

const bare = "bare worker";
const ours = "jobProcessor";
const oursUncounted = "jobProcessor with no crash count";
const bareCounted = "bare worker with a crash count";

/**
 * Jobs per second through `jobProcessor`, beside a bare BullMQ worker. Ours makes a fourth request, for the crash
 * count, which a plain worker does not need. The two other entrants show what that request costs.
 */
export async function queue(run: Run): Promise<void> {
  if (chosen(["node:http", "inoue node"], run).length === 0) return;
  const version = redisVersion();
  if (!version) {
    console.log(
      "NOT MEASURED: jobs per second. There is no redis-server on the PATH: install it, and run again.",
    );
    return;
  }
  const scores = await withRedis((redisPort) => {
    const on = { url: run.url, redisPort };
    return takeTurns(run, {
      work: "queue",
      entrants: [
        { label: oursUncounted, setup: { ...on, isOurs: true, countsStarts: false }, sameRequestsAs: bare },
        { label: bare, setup: { ...on, isOurs: false, countsStarts: false }, isBase: true },
        { label: ours, setup: { ...on, isOurs: true, countsStarts: true }, sameRequestsAs: bareCounted },
        { label: bareCounted, setup: { ...on, isOurs: false, countsStarts: true }, isBase: true },
      ],
      // A worker lives for days, and V8 is still compiling ours after the first few thousand jobs.
      warmUp: { count: 8000 },
    });
  });
  const pairs: [string, string][] = [
    [ours, bare],
    [oursUncounted, bare],
    [ours, bareCounted],
  ];
  console.log(`BullMQ on Redis ${version}\n`);
  printComparisons(scores, "perSecond", "Jobs per second", pairs);
  printComparisons(scores, "cpuUs", "CPU per job (µs)", pairs);
}
