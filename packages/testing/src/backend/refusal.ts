const codes: Record<number, string> = {
  400: "bad_request",
  401: "unauthorized",
  403: "forbidden",
  404: "not_found",
  409: "conflict",
  422: "validation_error",
};

/** Thrown to answer with an error envelope. */
export class Refusal extends Error {
  readonly code: string;

  constructor(
    readonly status: number,
    message: string,
    readonly details?: unknown,
    code?: string,
  ) {
    super(message);
    this.code = code ?? codes[status] ?? (status >= 500 ? "internal_error" : "bad_request");
  }
}

export function find<Item>(items: Map<string, Item>, id: string, what: string): Item {
  const item = items.get(id);
  if (!item) throw new Refusal(404, `${what} not found`);
  return item;
}
