import { isContractName } from "./contract.ts";

const privateField = /(^|_)(prompt|input_json|payload|email|token|secret|password|url)s?$/i;
/** Words with a few digits at the most, as in `cost_credits`, `creditsPerSecond` or `flux2_pro_t2i`. */
const plainName = /^(?!(.*\d){5})(?!(.*[A-Z]){5})[a-z]\w{0,39}$/;

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");

/**
 * Decides which of the Backend's own words a report may repeat. Values and messages never are. The name of a field,
 * a status or a unit is, unless it could be a token, a person's address, a prompt or a link.
 */
export class PrivateText {
  readonly #texts = new Set<string>();

  /** Remembers a secret. */
  add(text: string | undefined): void {
    if (text && letters(text)) this.#texts.add(letters(text));
  }

  /** Remembers the private values in an answer. */
  addFrom(value: unknown, isPrivate = false): void {
    if (typeof value === "string" && isPrivate) this.add(value);
    if (typeof value !== "object" || value === null) return;
    for (const [name, each] of Object.entries(value))
      this.addFrom(each, isPrivate || privateField.test(name));
  }

  /** The name, or `(hidden)`. */
  name(name: unknown): string {
    if (typeof name !== "string") return "(hidden)";
    if (isContractName(name)) return name;
    const own = letters(name);
    const overlaps = (text: string): boolean =>
      text === own || (own.length > 3 && text.includes(own)) || (text.length > 4 && own.includes(text));
    return plainName.test(name) && ![...this.#texts].some(overlaps) ? name : "(hidden)";
  }
}
