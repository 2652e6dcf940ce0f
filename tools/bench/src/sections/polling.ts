import { join } from "node:path";
import { benchFolder, inProcess } from "../processes.ts";
import { printTable, times } from "../report.ts";

interface Row {
  seconds: [number, number];
  time: number;
  requestsPerJob: number;
}

/** How soon a batch hears of its jobs, and with how many requests. It runs on the simulator's virtual clock. */
export async function polling(): Promise<void> {
  const rows = await inProcess<Row[]>([
    "--import",
    "tsx",
    join(benchFolder, "../../tests/order-simulator/polling.ts"),
  ]);
  printTable(
    ["Seconds for each job", "Time against the ideal", "Requests per job"],
    rows.map(({ seconds, time, requestsPerJob }) => [
      seconds.join(" to "),
      times(time),
      requestsPerJob.toFixed(1),
    ]),
  );
}
