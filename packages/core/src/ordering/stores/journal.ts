/** One line of a journal. The last entry for a key says how that key stands. */
export interface JournalEntry {
  key: string;
  /** `ordering` is written before the request. `ordered` or `not_ordered` follows, once that is known. */
  state: "ordering" | "ordered" | "not_ordered";
  /** With `ordered`: the job's id. */
  job?: string | undefined;
  /** A fingerprint of the input. */
  input?: string | undefined;
  job_type?: string | undefined;
  /** How many pictures the job was to make, if more than one. */
  pictures?: number | undefined;
  /** What the job cost, or may have, where that is known. */
  credits?: number | undefined;
  /** With `ordering`: what it takes to find the job again. */
  request?: OrderRequest | undefined;
  /** How often the key has been ordered again because its job had failed. */
  retries?: number | undefined;
  /** With `ordered`: the job is being cancelled, after which the key may be ordered again. */
  canceling?: boolean | undefined;
  /** With `ordered`, if the job was taken from the list: the earliest time at which the lost one can have been made. */
  adopted_from?: number | undefined;
}

/** A request that may have made a job. Times are in milliseconds since 1970. */
export interface OrderRequest {
  /** When it was sent, on the sender's clock. */
  at: number;
  /** After this long, the sender had given it up. */
  timeout_ms: number;
  /** The least and the most by which the Backend's clock was ahead of the sender's. */
  skew_ms?: [number, number] | undefined;
  /** Who sent it. */
  user?: string | undefined;
  /** The ids that the input's Blobs were uploaded under. */
  assets?: string[] | undefined;
  /** Tells it from another process's request of the same millisecond. */
  id?: string | undefined;
  /** The last job that the sender had made. A list that lacks that job proves nothing. */
  known_job?: { id: string; job_type: string; created: number } | undefined;
  /** For each field of the sender's earlier jobs of this type: whether the Backend showed it as it was sent. */
  echoed?: Record<string, boolean> | undefined;
}

/**
 * Keeps the record of what has been ordered, so that a later run pays for nothing again. `fileJournal` is one.
 * One process uses it at a time. Replicas share an {@link OrderStore}.
 */
export interface Journal {
  /** Gives every entry so far, oldest first. It should throw if another process has the journal open. */
  open(): Iterable<JournalEntry> | AsyncIterable<JournalEntry> | Promise<Iterable<JournalEntry>>;
  /** Resolves once the entry would outlast a crash. Entries must stay in the order of the calls. */
  append(entry: JournalEntry): unknown;
  /** Called when nothing uses the journal any more. It may be opened again. */
  close?(): unknown;
}
