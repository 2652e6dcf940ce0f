const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Any text, made safe to stand in an element, or in an attribute with double quotes. */
export function text(words: string): string {
  return words.replace(/[&<>"]/g, (sign) => entities[sign] ?? "");
}
