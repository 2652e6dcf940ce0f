import type { Connection, ConnectOptions } from "./connection.ts";

/** The flags that every command takes. */
export interface GlobalFlags {
  demo?: boolean;
  json?: boolean;
  baseUrl?: string;
}

/** What a command is given. */
export interface Context<Flags = unknown> {
  flags: Flags & GlobalFlags;
  args: string[];
  /** Fires at Ctrl-C, at SIGTERM, or when the terminal closes. Before `connect`, those end the process at once. */
  signal: AbortSignal;
  /** Makes a client, which is closed when the command ends. It refuses if nobody is logged in. */
  connect(options?: ConnectOptions): Promise<Connection>;
  /** Marks the end of the checks. An error before this exits 2, which says that nothing was spent, and one after it 1. */
  start(): void;
  /** Prints the result, once: `value` with `--json`, and otherwise the lines, made printable. */
  print(value: unknown, lines: string[]): void;
}

/** A command. It resolves to whether all is done, which exits 0, or not, which exits 1. */
export type Run<Flags = unknown> = (context: Context<Flags>) => Promise<boolean>;
