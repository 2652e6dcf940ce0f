import type { Job } from "@inoue-ai/core";

/** Why a job failed, in the Backend's words, or "" if it has not. The shape of `error_json` is not published. */
export function reasonOf({ error_json: error, status }: Job): string {
  if (!error) return status === "failed" ? "The Backend gave no reason." : "";
  const { message, code } = Object(error);
  if (typeof message === "string") return code ? `${message} (${code})` : message;
  return typeof error === "string" ? error : JSON.stringify(error);
}
