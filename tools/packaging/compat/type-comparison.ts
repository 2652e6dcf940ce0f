import ts from "typescript";
import type { Comparison } from "./comparison.ts";
import { compareMembers } from "./members.ts";
import { isOurs } from "./program.ts";
import { compareSignatures } from "./signatures.ts";
import { isPlainObject, partsOf } from "./type-parts.ts";
import { alternativesOf, pairAlternatives } from "./unions.ts";

/**
 * Walks two releases' types side by side. A user can name any type that an export leads to, with `Parameters`
 * and the like, and then both read it and build it. So a type may neither narrow nor widen. Asking the compiler
 * whether each is assignable to the other would not do: that overlooks a lost optional key, and refuses any two
 * classes with private members.
 */
export class TypeComparison implements Comparison {
  readonly checker: ts.TypeChecker;
  readonly #breaks: string[] = [];
  readonly #visited = new Map<ts.Type, Set<ts.Type>>();

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  /** Each break once, in alphabetical order. */
  get breaks(): string[] {
    return [...new Set(this.#breaks)].sort();
  }

  report(path: string, change: string): void {
    this.#breaks.push(`${path} ${change}`);
  }

  types(path: string, before: ts.Type, given: ts.Type): void {
    const after = withoutNewParameter(before, given);
    if (before === after) return;
    const visited = this.#visited.get(before) ?? new Set();
    if (visited.has(after)) return;
    this.#visited.set(before, visited.add(after));

    const name = nameOf(before) === nameOf(after) ? nameOf(before) : undefined;
    const count = this.#breaks.length;
    if (before.isUnion() || after.isUnion()) this.#compareUnions(name ?? path, before, after);
    else this.#compareParts(name ?? path, before, after);
    // A change to a named type is reported once. Any other is reported at each place, so one exception hides no other.
    if (!name && this.#breaks.length > count) visited.delete(after);
  }

  optionalTypes(path: string, before: ts.Type | undefined, after: ts.Type | undefined): void {
    if (before && after) this.types(path, before, after);
    else if (before || after) this.report(path, before ? "is gone" : "is new");
  }

  #compareParts(path: string, before: ts.Type, after: ts.Type): void {
    const [old, current] = [partsOf(this.checker, before), partsOf(this.checker, after)];
    if (old.form !== current.form || old.parts.length !== current.parts.length) {
      this.report(path, `was ${this.#show(before)}, and is now ${this.#show(after)}`);
      return;
    }
    for (const [index, part] of old.parts.entries()) this.types(path, part, current.parts[index] as ts.Type);
    if (!before.isIntersection() && !isPlainObject(this.checker, before)) return;
    compareMembers(this, path, before, after);
    compareSignatures(this, path, before, after);
  }

  #compareUnions(path: string, before: ts.Type, after: ts.Type): void {
    const { pairs, lost, gained } = pairAlternatives(
      this.checker,
      alternativesOf(this.checker, before),
      alternativesOf(this.checker, after),
    );
    const show = (types: ts.Type[]): string =>
      types
        .map((type) => this.#show(type))
        .sort()
        .join(" | ");
    for (const pair of pairs) this.types(path, ...pair);
    if (lost.length > 0) this.report(path, `can no longer be ${show(lost)}`);
    if (gained.length > 0) this.report(path, `can now be ${show(gained)}`);
  }

  #show(type: ts.Type): string {
    // An alias may have kept its name and changed its meaning.
    return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
  }
}

/** The name of a type of ours that takes no arguments, and so means the same wherever it stands. */
function nameOf(type: ts.Type): string | undefined {
  if (type.aliasSymbol)
    return isOurs(type.aliasSymbol) && !type.aliasTypeArguments ? type.aliasSymbol.name : undefined;
  return type.isClassOrInterface() && isOurs(type.symbol) && !type.typeParameters
    ? type.symbol.name
    : undefined;
}

/** An earlier program gives no argument for a type's new parameter, and so gets its default. */
function withoutNewParameter(before: ts.Type, after: ts.Type): ts.Type {
  if (before.isTypeParameter() || !after.isTypeParameter()) return after;
  const owner = (after as ts.Type).symbol.declarations?.[0]?.parent;
  return (owner && !ts.isFunctionLike(owner) && (after as ts.Type).getDefault()) || after;
}
