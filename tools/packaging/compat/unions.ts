import ts from "typescript";
import { partsOf } from "./type-parts.ts";

/** The members of a union. An open one, such as `"queued" | (string & {})`, may gain and lose suggestions. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!type.isUnion()) return type.flags & ts.TypeFlags.Never ? [] : [type];
  const isOpen = type.types.some((each) => each.isIntersection() && each.types.some(isString));
  // The compiler gives an optional member an `undefined` of its own, which cannot be assigned.
  const isAbsence = (each: ts.Type): boolean =>
    !!(each.flags & ts.TypeFlags.Undefined) && each !== checker.getUndefinedType();
  return type.types.filter((each) => !isAbsence(each) && !(isOpen && each.isStringLiteral()));
}

function isString(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.String) !== 0;
}

/** Pairs the members of two unions, the most alike first. A wrong pair can only add a report, never hide one. */
export function pairAlternatives(
  checker: ts.TypeChecker,
  before: readonly ts.Type[],
  after: readonly ts.Type[],
): { pairs: [ts.Type, ts.Type][]; lost: ts.Type[]; gained: ts.Type[] } {
  const lost = new Set(before.filter((type) => !after.includes(type)));
  const gained = new Set(after.filter((type) => !before.includes(type)));
  const candidates = [...lost].flatMap((old) =>
    [...gained]
      .filter((current) => partsOf(checker, old).form === partsOf(checker, current).form)
      .map((current) => ({ old, current, score: similarity(checker, old, current) })),
  );
  const pairs: [ts.Type, ts.Type][] = [];
  for (const { old, current } of candidates.sort((a, b) => b.score - a.score)) {
    if (!lost.has(old) || !gained.has(current)) continue;
    lost.delete(old);
    gained.delete(current);
    pairs.push([old, current]);
  }
  return { pairs, lost: [...lost], gained: [...gained] };
}

/** A member such as `status: "failed"` tells more than any number of shared names. */
function similarity(checker: ts.TypeChecker, before: ts.Type, after: ts.Type): number {
  let score = checker.typeToString(before) === checker.typeToString(after) ? 1 : 0;
  for (const member of before.getProperties()) {
    const counterpart = after.getProperty(member.name);
    if (!counterpart) continue;
    const type = checker.getTypeOfSymbol(member);
    const isSame = type === checker.getTypeOfSymbol(counterpart);
    score += isSame ? (alternativesOf(checker, type).some((each) => each.isLiteral()) ? 100 : 2) : 1;
  }
  return score;
}
