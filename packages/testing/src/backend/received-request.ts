/** A request as the Backend, or its storage host, received it. */
export interface ReceivedRequest {
  /** The client's name for the route, such as `schedule.create`. The storage host's are `storage.put` and `storage.get`. */
  operation: string | undefined;
  method: string;
  /** As it was sent, still escaped, and without the query. */
  path: string;
  query: Record<string, string>;
  headers: Record<string, string>;
  /** The parsed JSON, or the text if it was not JSON. */
  body: unknown;
  traceId: string | undefined;
}
