import ts from "typescript";
import type { Comparison } from "./comparison.ts";

/** Compares the ways in which two types can be called or constructed. */
export function compareSignatures(
  comparison: Comparison,
  path: string,
  before: ts.Type,
  after: ts.Type,
): void {
  for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
    const old = comparison.checker.getSignaturesOfType(before, kind);
    const current = comparison.checker.getSignaturesOfType(after, kind);
    const name = kind === ts.SignatureKind.Construct ? `new ${path}` : path;
    // A wrapper or a fake of a function's type must fit every overload, so even one more can break it.
    if (old.length !== current.length) {
      comparison.report(name, `had ${old.length} signatures, and now has ${current.length}`);
    }
    // They are paired from the last, which is the one that `Parameters` and `ReturnType` read.
    for (let back = 1; back <= Math.min(old.length, current.length); back++) {
      compareSignature(comparison, name, old.at(-back) as ts.Signature, current.at(-back) as ts.Signature);
    }
  }
}

/** Compares type parameters by their places. One with a default may be added. */
export function compareTypeParameters(
  comparison: Comparison,
  path: string,
  before: readonly ts.Type[] = [],
  after: readonly ts.Type[] = [],
): void {
  for (const [index, old] of before.entries()) {
    const [name, current] = [`${path}<${old.symbol.name}>`, after[index]];
    if (!current) {
      comparison.report(name, "is gone");
      continue;
    }
    comparison.optionalTypes(`${name}'s constraint`, old.getConstraint(), current.getConstraint());
    if (old.getDefault())
      comparison.optionalTypes(`${name}'s default`, old.getDefault(), current.getDefault());
  }
  for (const added of after.slice(before.length)) {
    if (!added.getDefault()) comparison.report(`${path}<${added.symbol.name}>`, "is new, and has no default");
  }
}

function compareSignature(
  comparison: Comparison,
  path: string,
  before: ts.Signature,
  after: ts.Signature,
): void {
  const { checker } = comparison;
  compareTypeParameters(comparison, path, before.typeParameters, after.typeParameters);

  for (const [index, old] of before.parameters.entries()) {
    const [name, current] = [`${path}(${old.name})`, after.parameters[index]];
    if (!current) comparison.report(name, "is gone");
    else if (kindOf(old) !== kindOf(current))
      comparison.report(name, `was ${kindOf(old)}, and is now ${kindOf(current)}`);
    else comparison.types(name, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(current));
  }
  for (const added of after.parameters.slice(before.parameters.length)) {
    const name = `${path}(${added.name})`;
    if (kindOf(added) === "required") comparison.report(name, "is new, and required");
    else if (mayBeUsers(after))
      comparison.report(name, "is new, and may collide with a parameter of a user's own");
  }

  comparison.types(`${path}()`, before.getReturnType(), after.getReturnType());
  const [was, is] = [before, after].map((each) => checker.getTypePredicateOfSignature(each)?.type);
  comparison.optionalTypes(`${path}()'s type guard`, was, is);
  if (isAbstract(after) && !isAbstract(before)) comparison.report(path, "is now abstract");
}

function kindOf(parameter: ts.Symbol): "required" | "optional" | "a rest parameter" {
  const node = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
  if (node?.dotDotDotToken) return "a rest parameter";
  return node?.questionToken ? "optional" : "required";
}

/** A user may write the function behind any other signature: as a callback, a fake or an override. */
function mayBeUsers({ declaration }: ts.Signature): boolean {
  return !declaration || !(ts.isFunctionDeclaration(declaration) || ts.isConstructorDeclaration(declaration));
}

function isAbstract(signature: ts.Signature): boolean {
  const owner = signature.getReturnType().getSymbol()?.valueDeclaration;
  const isConstructor = !signature.declaration || ts.isConstructorDeclaration(signature.declaration);
  return isConstructor && !!owner && (ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Abstract) !== 0;
}
