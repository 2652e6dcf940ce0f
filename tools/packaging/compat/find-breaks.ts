import ts from "typescript";
import type { Comparison } from "./comparison.ts";
import type { Declarations } from "./declarations.ts";
import { loadReleases } from "./program.ts";
import { compareTypeParameters } from "./signatures.ts";
import { TypeComparison } from "./type-comparison.ts";

/** Gives one line for each change by which a program that compiles with `before` may not compile with `after`. */
export function findBreaks(before: Declarations, after: Declarations): string[] {
  const releases = loadReleases({ before, after });
  const comparison = new TypeComparison(releases.checker);
  for (const [entry, exports] of releases.before) {
    const current = releases.after.get(entry);
    if (!current) comparison.report(entry, "is gone");
    for (const [name, symbol] of current ? exports : []) {
      const counterpart = current?.get(name);
      if (counterpart) compareExports(comparison, name, symbol, counterpart);
      else comparison.report(name, `is gone from ${entry}`);
    }
  }
  return comparison.breaks;
}

/** A name can stand for a type, a value or, as a class does, both. */
function compareExports(comparison: Comparison, name: string, ...exported: [ts.Symbol, ts.Symbol]): void {
  const { checker } = comparison;
  const [before, after] = exported.map((symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  ) as [ts.Symbol, ts.Symbol];

  if (before.flags & ts.SymbolFlags.Type && after.flags & ts.SymbolFlags.Type) {
    compareTypeParameters(
      comparison,
      name,
      typeParametersOf(checker, before),
      typeParametersOf(checker, after),
    );
    comparison.types(name, checker.getDeclaredTypeOfSymbol(before), checker.getDeclaredTypeOfSymbol(after));
  } else if (before.flags & ts.SymbolFlags.Type) {
    comparison.report(name, "is no longer a type");
  }

  if (!isValue(exported[0], before)) return;
  if (isValue(exported[1], after))
    comparison.types(name, checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after));
  else comparison.report(name, "is no longer a value");
}

function isValue(exported: ts.Symbol, target: ts.Symbol): boolean {
  const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  return !isTypeOnly && (target.flags & ts.SymbolFlags.Value) !== 0;
}

function typeParametersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type[] {
  const declaration = symbol.declarations?.find(
    (node) =>
      ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node),
  );
  return declaration?.typeParameters?.map((node) => checker.getTypeAtLocation(node)) ?? [];
}
