import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { check, record } from "./check.ts";
import { saveDeclarations, savedDeclarations } from "./declarations.ts";
import { findBreaks } from "./find-breaks.ts";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const released = (commit) => savedDeclarations(join(import.meta.dirname, `fixtures/${commit}.json.gz`));
const release = (text, version = "1.0.0") => ({
  version,
  entries: { "@inoue-ai/core": "core/dist/index.d.ts" },
  files: { "core/dist/index.d.ts": text },
});

describe("from dd8ed9c to f64bd34", () => {
  let breaks;
  beforeAll(() => {
    breaks = findBreaks(released("dd8ed9c"), released("f64bd34"));
  });

  test.each([
    "InoueWorker.drain is new, and may collide with a subclass's own",
    "InoueError.jobId is new, and may collide with a subclass's own",
    "RecoveryOptions.onOrphan(job) is new, and may collide with a parameter of a user's own",
    "startWorker(client).jobs is gone",
    "startRecovery(client).jobs is gone",
    "consumeBatch(handler) was (task: Job",
    "InoueClient.workflows.waitRun is new, and required",
    "InoueClient.downloads.wait is new, and required",
  ])("it reports: %s", (line) => {
    expect(breaks).toContainEqual(expect.stringContaining(line));
  });
});

test("new exports and optional options in the real declarations are no break", () => {
  const after = released("f64bd34");
  const names = ["GenerateOptions", "GenerateAllOptions", "JournalEntry", "FluxInput", "CallOptions"];
  const opening = new RegExp(`^interface (${names.join("|")})\\b.*\\{$`, "gm");
  const changed = [];
  for (const [path, text] of Object.entries(after.files)) {
    after.files[path] = text.replace(opening, (line, name) => {
      changed.push(name);
      return `${line} new${name}?: string | undefined;`;
    });
  }
  after.files["core/dist/index.d.ts"] += "export declare function added(): void;";
  expect(changed.sort()).toEqual(names.sort());
  expect(findBreaks(released("f64bd34"), after)).toEqual([]);
});

// Each row is a declaration of `X` before and after, and all that is reported.
const changes = [
  ["const X: 1", "const Y: 1", "X is gone from"],
  ["class X {}", "interface X {}", "X is no longer a value"],
  ["interface X { a?: 1; b?: 1 }", "interface X { a?: 1 }", "X.b is gone"],
  ["interface X { a: 1 }", "interface X { a: 1; b: 1 }", "X.b is new, and required"],
  ["interface X { a?: 1 }", "interface X { a: 1 }", "X.a was optional, and is now required"],
  ["interface X { a: 1 }", "interface X { a?: 1 }", "X.a was required, and is now optional"],
  ["interface X { a: 1 }", "interface X { readonly a: 1 }", "X.a was required, and is now required readonly"],
  ["interface X { a?: 1 | undefined }", "interface X { a?: 1 }", "X.a can no longer be undefined"],
  ["interface X { [key: string]: 1 }", "interface X {}", "X[string] is gone"],
  ["type X = 1 | 2", "type X = 1 | 2 | 3", "X can now be 3"],
  ["type X = string", 'type X = "a" | (string & {})', "X can no longer be string", "X can now be"],
  ["type X = { is: 1; a: 1 } | { is: 2 }", "type X = { is: 2 } | { is: 1 }", "X.a is gone"],
  ["type X = [1]", "type X = [1, 1]", "X was [1], and is now [1, 1]"],
  ["type X = { a: 1[]; b: 1[] }", "type X = { a: 2[]; b: 2[] }", "X.a was 1", "X.b was 1"],
  ["type X<T> = T extends 1 ? 2 : 3", "type X<T> = T extends 1 ? 2 : 4", "X was 3, and is now 4"],
  ["type X<T> = Partial<T>", "type X<T> = Required<T>", "X was"],
  ["type X<T> = T[]", "type X<T extends 1> = T[]", "X<T>'s constraint is new"],
  ["type X = 1", "type X<T> = 1", "X<T> is new, and has no default"],
  ["function X(): Promise<1>", "function X(): Promise<1 | null>", "X() can now be null"],
  ["function X(): { a: 1 }", "function X(): any", "X() was { a: 1; }, and is now any"],
  ["function X(a: 1): void", "function X(a: 1 | 2): void", "X(a) can now be 2"],
  ["function X(a?: unknown): void", "function X(a: unknown): void", "X(a) was optional, and is now required"],
  ["function X(a: 1): void", "function X(): void", "X(a) is gone"],
  ["function X(): void", "function X(a: 1): void", "X(a) is new, and required"],
  ["function X(on: () => void): void", "function X(on: (a?: 1) => void): void", "X(on)(a) is new"],
  [
    "function X(on: (a: { b: 1 }) => void): void",
    "function X(on: (a: {}) => void): void",
    "X(on)(a).b is gone",
  ],
  ["function X(a: 1): 1", "function X(a: 1): 1; function X(a: 2): 1", "X had 1 signatures", "X(a) was 1"],
  ["function X(a: unknown): a is 1", "function X(a: unknown): boolean", "X()'s type guard is gone"],
  ["class X { #private }", "class X { #private; a?: 1 }", "X.a is new, and may collide"],
  ["class X {}", "class X { private a }", "X.a is new, and may collide"],
  ["class X {}", "class X { #private }", "X now has private fields"],
  ["class X { static a: 1 }", "class X {}", "X.a is gone"],
  ["class X { a(): 1 }", "class X { a: () => 1 }", "X.a was required method, and is now required property"],
  ["class X {}", "class X { constructor(a: 1) }", "new X(a) is new, and required"],
  ["class X {}", "abstract class X {}", "new X is now abstract"],
];
const harmless = [
  ["const X: 1", "const X: 1; const Y: 2"],
  ["function X(options: { a: 1 }): void", "function X(settings: { a: 1; b?: 1 }, more?: 1): void"],
  ["class X { #private; a(): X }", "class B { #private; a(): X } class X extends B {}"],
  ["interface X { a: 1; b: 1 }", "type X = { a: 1 } & { b: 1 }"],
  ["interface X { a: 1 }", "interface X<T = 1> { a: T }"],
  ["function X<A>(a: A): Partial<A>", "function X<B>(a: B): Partial<B>"],
  ['type X = "a" | (string & {})', 'type X = "a" | "b" | (string & {})'],
  ["type X = { is: 1; next: X } | { is: 2 }", "type X = { is: 2; a?: 1 } | { is: 1; next: X }"],
];

describe("one change", () => {
  const rows = [...changes, ...harmless];
  let breaks;
  // One compiler serves all rows, each as an entry point in which X has the row's number.
  beforeAll(() => {
    const sides = [0, 1].map((side) => {
      const declarations = { entries: {}, files: {} };
      for (const [index, row] of rows.entries()) {
        declarations.entries[`entry${index}`] = `core/dist/${index}.d.ts`;
        declarations.files[`core/dist/${index}.d.ts`] = row[side]
          .replace(/\b(abstract class|class|const|function|interface|type) /g, "export declare $&")
          .replaceAll("X", `X${index}_`);
      }
      return declarations;
    });
    breaks = findBreaks(...sides);
  });
  const breaksOf = (row) => {
    const name = `X${rows.indexOf(row)}_`;
    return breaks.filter((line) => line.includes(name)).map((line) => line.replaceAll(name, "X"));
  };

  test.for(changes)("from `%s` to `%s` is a break", (row) => {
    expect(breaksOf(row)).toEqual(row.slice(2).map((start) => expect.stringContaining(start)));
  });

  test.for(harmless)("from `%s` to `%s` is no break", (row) => {
    expect(breaksOf(row)).toEqual([]);
  });
});

test("an entry point that is gone is a break", () => {
  expect(findBreaks(release("export {};"), { entries: {}, files: {} })).toEqual(["@inoue-ai/core is gone"]);
});

test("declarations that do not compile are refused, as they would compare as any", () => {
  const broken = release('export type X = import("./missing.js").X;');
  expect(() => findBreaks(broken, broken)).toThrow("missing.js");
});

function folderWith(exceptions) {
  const folder = mkdtempSync(join(tmpdir(), "inoue-compat-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  saveDeclarations(join(folder, "last-release.json.gz"), release("export interface X { a: 1; b: 1; c: 1 }"));
  writeFileSync(join(folder, "exceptions.json"), JSON.stringify(exceptions));
  return folder;
}

test("an exception excuses its own break, and must be needed and have a reason", () => {
  const folder = folderWith({
    "X.a is gone": "It was never sent.",
    "X.b is gone": "",
    "X.d is gone": "Old.",
  });
  expect(check(folder, release("export interface X {}"))).toEqual([
    "X.c is gone",
    "This exception has no reason: X.b is gone",
    "This exception is no longer needed: X.d is gone",
  ]);
});

test("a release is recorded only under a new version and with no break unlisted, and its exceptions go", () => {
  const folder = folderWith({ "X.a is gone": "It was never sent." });
  const saved = () => savedDeclarations(join(folder, "last-release.json.gz"));
  const [before, next] = [saved(), release("export interface X { b: 1; c: 1 }", "1.1.0")];

  expect(record(folder, release("export interface X { b: 1 }"))).toEqual([
    "X.c is gone",
    expect.stringContaining("raise the version"),
  ]);
  expect(saved()).toEqual(before);
  expect(record(folder, next)).toEqual([]);
  expect([saved(), readFileSync(join(folder, "exceptions.json"), "utf8")]).toEqual([next, "{}\n"]);
});
