import { libraryOf, ours } from "../ours.ts";
import { printComparisons } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { takeTurns } from "../turns/contest.ts";

const base = "node:http";

/** The time for a 50 MB response, beside bare node:http and `JSON.parse`. */
export async function largeResponse(run: Run): Promise<void> {
  const names = chosen(ours, run);
  if (names.length === 0) return;
  const scores = await takeTurns(run, {
    work: "largeResponse",
    entrants: [base, ...names].map((name) => ({
      label: name,
      setup: { name, url: run.url },
      isBase: name === base,
      sameRequestsAs: libraryOf[name] === base ? base : undefined,
    })),
    warmUp: { count: 1 },
    share: 1 / 4,
  });
  printComparisons(
    scores,
    "ms",
    "Time for 50 MB (ms)",
    names.map((name) => [name, base]),
  );
}
