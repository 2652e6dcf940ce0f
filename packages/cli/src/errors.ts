import { InoueError, SdkError } from "@inoue-ai/core";
import { fieldOf } from "@inoue-ai/core/internal";
import { codeOf } from "@inoue-ai/node-adapter/internal";
import { cited } from "./invocation.ts";

/** An error whose message is written for the person at the terminal. */
export class CommandError extends Error {
  readonly code: string;
  /** Printed below the message. */
  readonly lines: string[];
  /** Added to the error that `--json` prints. */
  readonly fields: object;

  constructor(message: string, more: { code?: string; lines?: string[]; fields?: object } = {}) {
    super(message);
    this.code = more.code ?? "refused";
    this.lines = more.lines ?? [];
    this.fields = more.fields ?? {};
  }
}

const fileFaults: Record<string, string> = {
  ENOENT: "does not exist",
  EACCES: "may not be used by this user",
  EPERM: "may not be used by this user, or is open in another program",
  EBUSY: "is open in another program",
  EISDIR: "is a folder, and not a file",
  ENOTDIR: "has a file where a folder should be",
  EEXIST: "is a file, and not a folder",
  ENAMETOOLONG: "is too long a name",
  EROFS: "is on a disk that cannot be written to",
  ENOSPC: "cannot be written, because the disk is full",
  EFBIG: "cannot be written, because it is larger than the disk or a limit allows",
  EDQUOT: "cannot be written, because this user's share of the disk is full",
};

/** What a system's error says of a file, as the end of a sentence that begins with the file's name. */
export function fileFaultOf(error: unknown): string | undefined {
  return fileFaults[codeOf(error)];
}

/** Any error as a sentence, with no stack and no prefix. */
export function sentenceOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const message = error.message.replaceAll("inoue-sdk: ", "");
  // It may carry a system's code, but has its sentence already.
  if (error instanceof CommandError) return message;
  if (error instanceof SdkError) {
    const hint =
      error.status === 401 ? ` Run ${cited("login")}, or renew INOUE_ACCESS_TOKEN if it is set.` : "";
    return `The Backend answered ${error.status}: ${message.replace(/\.$/, "")}${fieldFaults(error.details)}.${hint}`;
  }
  const [fault, path] = [fileFaultOf(error), fieldOf(error, "dest") ?? fieldOf(error, "path")];
  return fault ? `${path ?? "A file"} ${fault}.` : message;
}

/** What `--json` prints of an error. */
export function errorReport(error: unknown): { code: string; message: string } {
  const message = sentenceOf(error);
  if (error instanceof CommandError) return { code: error.code, message, ...error.fields };
  if (error instanceof InoueError) return { ...error.toJSON(), code: error.code, message };
  return { code: codeOf(error) || "error", message };
}

/** A 422 names each field that is at fault. */
function fieldFaults(details: unknown): string {
  const errors = fieldOf(details, "errors");
  if (!Array.isArray(errors) || errors.length === 0) return "";
  const faults = errors.map((each) => [each?.location, each?.message].filter(Boolean).join(" "));
  return ` (${faults.join("; ")})`;
}
