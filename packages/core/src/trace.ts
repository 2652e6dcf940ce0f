/** A random UUID v4, from Web Crypto. */
export function newTraceId(): string {
  if (crypto.randomUUID) return crypto.randomUUID();
  // Browsers hide randomUUID from pages served over plain HTTP.
  const random = crypto.getRandomValues(new Uint8Array(36));
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot, index: number) => {
    const byte = random[index] as number;
    return (slot === "x" ? byte & 15 : (byte & 3) | 8).toString(16);
  });
}
