/**
 * Whether `thrown` is no failure, but a framework's way to steer rendering from inside the `fetch` that it has
 * patched. Next.js marks these with a `digest`, and React with `$$typeof`. A transport must rethrow one as it is.
 */
export function isFrameworkSignal(thrown: unknown): boolean {
  const { digest, $$typeof, code } = (thrown ?? {}) as Record<string, unknown>;
  return typeof digest === "string" || typeof $$typeof === "symbol" || code === "NEXT_STATIC_GEN_BAILOUT";
}
