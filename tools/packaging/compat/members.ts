import ts from "typescript";
import type { Comparison } from "./comparison.ts";

/** Compares the properties, methods and index signatures of two object types. Only an optional one may be new. */
export function compareMembers(comparison: Comparison, path: string, before: ts.Type, after: ts.Type): void {
  const { checker } = comparison;
  const [old, current] = [membersOf(checker, before), membersOf(checker, after)];
  const isClass = ((before.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;

  for (const [name, member] of old) {
    const counterpart = current.get(name);
    if (!counterpart) {
      comparison.report(`${path}.${name}`, "is gone");
      continue;
    }
    const [was, is] = [traitsOf(member, isClass), traitsOf(counterpart, isClass)];
    if (was !== is) comparison.report(`${path}.${name}`, `was ${was}, and is now ${is}`);
    else
      comparison.types(
        `${path}.${name}`,
        checker.getTypeOfSymbol(member),
        checker.getTypeOfSymbol(counterpart),
      );
  }

  for (const [name, member] of current) {
    if (old.has(name)) continue;
    // A class's member is named by the class that declares it, and not by each that inherits it.
    if (isClass)
      comparison.report(
        `${classOf(member) ?? path}.${name}`,
        "is new, and may collide with a subclass's own",
      );
    else if (!(member.flags & ts.SymbolFlags.Optional))
      comparison.report(`${path}.${name}`, "is new, and required");
  }
  if (hasPrivateFields(after) && !hasPrivateFields(before)) {
    comparison.report(path, "now has private fields, so a program cannot build one");
  }

  for (const [label, kind] of [
    ["string", ts.IndexKind.String],
    ["number", ts.IndexKind.Number],
  ] as const) {
    const [was, is] = [before, after].map((type) => checker.getIndexTypeOfType(type, kind));
    comparison.optionalTypes(`${path}[${label}]`, was, is);
  }
}

function membersOf(checker: ts.TypeChecker, type: ts.Type): Map<string, ts.Symbol> {
  const members = type
    .getProperties()
    .filter((each) => !isPrivateField(each) && !(each.flags & ts.SymbolFlags.Prototype));
  return new Map(
    members.map((each) => [each.name.startsWith("__@") ? checker.symbolToString(each) : each.name, each]),
  );
}

function isPrivateField(member: ts.Symbol): boolean {
  return member.name.startsWith("#");
}

function hasPrivateFields(type: ts.Type): boolean {
  return type.getProperties().some(isPrivateField);
}

function classOf(member: ts.Symbol): string | undefined {
  const owner = member.declarations?.[0]?.parent;
  return owner && ts.isClassDeclaration(owner) ? owner.name?.text : undefined;
}

const modifiers = ["Private", "Protected", "Abstract", "Readonly"] as const;
const classMemberKinds = ["Method", "Property", "GetAccessor", "SetAccessor"] as const;

/** What a member is, apart from its type. A subclass must override a method with a method, and so on. */
function traitsOf(member: ts.Symbol, isClass: boolean): string {
  const [node] = member.declarations ?? [];
  const flags = node ? ts.getCombinedModifierFlags(node) : 0;
  return [
    member.flags & ts.SymbolFlags.Optional ? "optional" : "required",
    ...modifiers.filter((name) => flags & ts.ModifierFlags[name]),
    ...classMemberKinds.filter((name) => isClass && member.flags & ts.SymbolFlags[name]),
  ]
    .join(" ")
    .toLowerCase();
}
