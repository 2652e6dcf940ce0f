/** What a terminal would obey and not show: control codes, and the marks that reverse the order of text. */
const unprintable = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line that is safe to show, whoever wrote it. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(unprintable, escaped);
}

/** As {@link printable}, but the line breaks stay. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** JSON that is safe to show, and parses to the same value. */
export function jsonText(value: unknown): string {
  return printableLines(JSON.stringify(value ?? null, null, 2));
}

/** A number for people, such as `1,250.5`. */
export function amount(value: number | string): string {
  return Number(value).toLocaleString("en-US", { maximumFractionDigits: 4 });
}

/** `1 row`, or `2 rows`. */
export function counted(count: number | string, noun: string): string {
  return `${amount(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** A value as a message cites it: in quotes, and cut if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

/** Such as `a, b and c`. A long list ends in `and 12 more`. */
export function listed<Item>(items: readonly Item[], nameOf: (item: Item) => string, most = 8): string {
  const names = items.slice(0, most).map((item) => nameOf(item));
  const last = items.length > most ? `${amount(items.length - most)} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : (last ?? "");
}
