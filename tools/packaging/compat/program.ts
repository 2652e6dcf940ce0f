import { join } from "node:path";
import ts from "typescript";
import { root } from "../../workspace.ts";
import type { Declarations } from "./declarations.ts";

/** The exports of each entry point, by name. */
export type Exports = Map<string, Map<string, ts.Symbol>>;

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.Preserve,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
};

/** Each side seems to stand inside today's packages, so that both find the same third-party types. */
function locate(side: string, path: string): string {
  return join(root, "packages", path.replace("/", `/.${side}/`)).replaceAll("\\", "/");
}

function sideOf(fileName: string): "before" | "after" | undefined {
  return /\/\.(before|after)\//.exec(fileName)?.[1] as "before" | "after" | undefined;
}

/** Whether the SDK declares this, and not the language or a library. */
export function isOurs(symbol: ts.Symbol | undefined): symbol is ts.Symbol {
  return symbol?.declarations?.some((node) => sideOf(node.getSourceFile().fileName)) ?? false;
}

/** Loads two releases into one compiler. It throws on an error in them, which would turn a type into `any`. */
export function loadReleases(sides: Record<"before" | "after", Declarations>): {
  checker: ts.TypeChecker;
  before: Exports;
  after: Exports;
} {
  const texts = new Map<string, string>();
  for (const [side, { files }] of Object.entries(sides)) {
    for (const [path, text] of Object.entries(files)) texts.set(locate(side, path), text);
  }
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => sideOf(`${path}/`) !== undefined || ts.sys.directoryExists(path);
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const side = sideOf(importer);
      const entry = side && sides[side].entries[text];
      if (!side || !entry) return ts.resolveModuleName(text, importer, options, host);
      return { resolvedModule: { resolvedFileName: locate(side, entry), extension: ts.Extension.Dts } };
    });

  const program = ts.createProgram([...texts.keys()], options, host);
  const sourceOf = (path: string): ts.SourceFile => program.getSourceFile(path) as ts.SourceFile;
  const errors = [...texts.keys()]
    .map(sourceOf)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  if (errors.length > 0)
    throw new Error(`The declarations do not compile:\n${ts.formatDiagnostics(errors, host)}`);

  const checker = program.getTypeChecker();
  function exportsOf(side: "before" | "after"): Exports {
    const exports: Exports = new Map();
    for (const [name, path] of Object.entries(sides[side].entries)) {
      const module = checker.getSymbolAtLocation(sourceOf(locate(side, path)));
      exports.set(
        name,
        new Map(module && checker.getExportsOfModule(module).map((each) => [each.name, each])),
      );
    }
    return exports;
  }
  return { checker, before: exportsOf("before"), after: exportsOf("after") };
}
