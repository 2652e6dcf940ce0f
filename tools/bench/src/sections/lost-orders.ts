import { join } from "node:path";
import { benchFolder, inProcess } from "../processes.ts";
import { printTable } from "../report.ts";

interface Row {
  lastEndMs: number;
  requestsPerOrder: number;
  slowestClickMs: number;
  mostRequestsOfAClick: number;
}

const cases = {
  limited: "500 on three replicas, at 600 requests a minute",
  limitedHalfMade: "The same, if half of them made their jobs",
  limitedTenth: "50 on three replicas, at 600 requests a minute",
  longHistory: "One, as a client's first, among 100,000 jobs of three days",
  tenthOfTheHistory: "The same among 10,000",
  newClicks: "500 on three replicas, with no limit, beside 120 new clicks",
};

/** What it costs to settle orders whose answers were lost. It runs on the simulator's virtual clock. */
export async function lostOrders(): Promise<void> {
  const program = join(benchFolder, "../../tests/order-simulator/crowds.ts");
  const rows = await inProcess<Record<keyof typeof cases, Row>>(["--import", "tsx", program]);
  printTable(
    ["Orders that are lost at once", "All have their jobs after", "Requests per order"],
    Object.entries(cases).map(([name, label]) => {
      const { lastEndMs, requestsPerOrder } = rows[name as keyof typeof cases];
      return [label, `${Math.round(lastEndMs / 1000)} s`, requestsPerOrder.toFixed(1)];
    }),
  );
  const { slowestClickMs, mostRequestsOfAClick } = rows.newClicks;
  console.log(`\nThe most that a new click took: ${mostRequestsOfAClick} request, and ${slowestClickMs} ms.`);
}
