import ts from "typescript";
import { isOurs } from "./program.ts";

/** Two types are the same if their forms are equal, and their parts and members are the same. */
export interface TypeParts {
  form: unknown;
  parts: readonly ts.Type[];
}

/** Whether a type is known by its members, as an interface is, and not by its arguments, as a `Promise` is. */
export function isPlainObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.Object) || isUnresolvedMapping(checker, type)) return false;
  const { objectFlags } = type as ts.ObjectType;
  return !(objectFlags & (ts.ObjectFlags.Reference | ts.ObjectFlags.ClassOrInterface)) || isOurs(type.symbol);
}

/** Takes apart any type but a union. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): TypeParts {
  const { flags, aliasTypeArguments = [] } = type;
  const typesAt = (...nodes: (ts.TypeNode | undefined)[]): ts.Type[] =>
    nodes.flatMap((node) => (node ? [checker.getTypeFromTypeNode(node)] : []));

  if (isPlainObject(checker, type)) return { form: "object", parts: [] };
  if (type.isIntersection()) {
    return { form: "object", parts: type.types.filter((part) => !isPlainObject(checker, part)) };
  }
  if (isUnresolvedMapping(checker, type)) {
    const node = type.symbol.declarations?.[0] as ts.MappedTypeNode;
    return {
      form: `mapped ${node.readonlyToken?.kind} ${node.questionToken?.kind}`,
      parts: [...aliasTypeArguments, ...typesAt(node.typeParameter.constraint, node.nameType, node.type)],
    };
  }
  if (flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
    const reference = type as ts.TypeReference;
    const { target } = reference;
    // The labels of a tuple's elements make no difference to a program.
    const form = checker.isTupleType(type)
      ? `tuple ${(target as ts.TupleType).readonly} ${(target as ts.TupleType).elementFlags}`
      : target;
    return { form, parts: checker.getTypeArguments(reference).slice(0, target.typeParameters?.length ?? 0) };
  }
  if (flags & ts.TypeFlags.Conditional) {
    const { checkType, extendsType, root } = type as ts.ConditionalType;
    const branches = typesAt(root.node.trueType, root.node.falseType);
    return { form: flags, parts: [...aliasTypeArguments, checkType, extendsType, ...branches] };
  }
  if (flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    return { form: flags, parts: [objectType, indexType] };
  }
  if (flags & ts.TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    return { form: JSON.stringify(texts), parts: types };
  }
  if (flags & ts.TypeFlags.Index) return { form: flags, parts: [(type as ts.IndexType).type] };
  if (flags & ts.TypeFlags.StringMapping)
    return { form: type.symbol, parts: [(type as ts.StringMappingType).type] };
  if (flags & ts.TypeFlags.Substitution)
    return { form: flags, parts: [(type as ts.SubstitutionType).baseType] };
  if (flags & ts.TypeFlags.TypeParameter) return { form: placeOf(type), parts: [] };
  if (flags & ts.TypeFlags.UniqueESSymbol) return { form: `symbol ${type.symbol.name}`, parts: [] };
  // The compiler makes each literal and each primitive once.
  return { form: type.isLiteral() ? checker.typeToString(type) : type, parts: [] };
}

/** A type such as `Partial<T>` has no members until it is known what `T` is. */
function isUnresolvedMapping(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped))
    return false;
  return type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
}

/** A type parameter is known by its place, so that it may be renamed. */
function placeOf(parameter: ts.Type): string {
  const node = parameter.symbol.declarations?.[0];
  if (!node || !ts.isTypeParameterDeclaration(node)) return "this";
  const { typeParameters } = node.parent as ts.SignatureDeclaration;
  return `parameter ${typeParameters?.indexOf(node)} of a ${ts.isFunctionLike(node.parent) ? "function" : "type"}`;
}
