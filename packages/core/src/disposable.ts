// Lets the declarations compile in projects whose `lib` does not know `await using`.
declare global {
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

/** Can be declared with `await using`. */
export interface AsyncClosable {
  [Symbol.asyncDispose](): Promise<void>;
}
