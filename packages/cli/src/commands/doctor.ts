import type { Context } from "../context.ts";
import { examine, type Flags } from "../doctor/examine.ts";
import { reportLines } from "../doctor/report.ts";
import { defaultLimits } from "../doctor/session.ts";

/** `inoue doctor` */
export async function doctor(context: Context<Flags>): Promise<boolean> {
  const { checks, isWhole } = await examine(context, defaultLimits);
  context.print({ checks }, reportLines(checks, process.stdout.columns));
  return isWhole && !checks.some(({ result }) => result === "differs");
}
