import ts from "typescript";
import type { Declaration } from "./parse-report.ts";

/** Whether a value of the type `given` can stand where one of the type `wanted` is expected. */
export interface Question {
  given: string;
  wanted: string;
  /** The declaration whose type parameters and `this` the two may name. */
  within: Declaration;
  /** How many of those parameters the release had. Its programs leave the rest at their defaults. */
  known: number;
}

const FILE = "questions.ts";
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  types: [],
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
};
const libraries = new Map<string, ts.SourceFile | undefined>();

/** Has the compiler answer questions about the types of a report. */
export function answer(questions: readonly Question[], types: readonly Declaration[]): boolean[] {
  if (!questions.length) return [];
  const source = [
    "export {};",
    ...types.map((type) => declare(type, types)),
    ...questions.map(ask),
  ].join("\n");
  const program = compile(`${source}\n${unknownNames(compile(source)).map(opaque).join("\n")}`);
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(FILE)!
    .statements.filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => name.text.startsWith("$"))
    .map(({ members }) => {
      const [given, wanted] = members.map((member) => checker.getTypeAtLocation(member));
      return checker.isTypeAssignableTo(given!, wanted!);
    });
}

function ask({ given, wanted, within, known }: Question, index: number): string {
  const { kind, ownName } = within;
  const typeParameters = within.typeParameters.slice(0, known);
  for (const { name, text } of within.typeParameters.slice(known)) {
    const fallback = / = (.*)$/.exec(text)?.[1] ?? "never";
    [given, wanted] = [given, wanted].map((type) =>
      type.replace(new RegExp(`\\b${name}\\b`, "g"), fallback),
    ) as [string, string];
  }
  const list = (key: "name" | "text"): string =>
    typeParameters.length ? `<${typeParameters.map((each) => each[key]).join()}>` : "";
  const base = kind === "class" ? `extends ${ownName}${list("name")}` : "";
  return `interface $${index}${list("text")} ${base} { $given: ${given}; $wanted: ${wanted} }`;
}

function declare(type: Declaration, all: readonly Declaration[]): string {
  const { kind, name, ownName, heading, bases, signatures } = type;
  if (name !== ownName) return `type ${name} = ${ownName};`;
  if (kind === "alias") return heading;
  const members = signatures.map(({ line }) => `${line};`).join("\n");
  if (kind === "interface") return `${heading} { ${members} }`;
  // The report leaves out a base class's type arguments, and the private members that set it apart.
  const blanks = all.find((each) => each.name === bases[0])?.typeParameters.map(() => "any") ?? [];
  return `declare ${heading}${blanks.length ? `<${blanks}>` : ""} { private $${name}; ${members} }`;
}

/** A name that the report uses and does not describe. Only the same name fits it. */
function opaque(name: string): string {
  return `declare class ${name}<A = any, B = any, C = any> { private $: [A, B, C] }`;
}

function unknownNames(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const names = new Set<string>();
  (function visit(node: ts.Node): void {
    if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) {
      const [name, meaning] = ts.isTypeQueryNode(node)
        ? [node.exprName.getText(), ts.SymbolFlags.Value]
        : [node.typeName.getText(), ts.SymbolFlags.Type];
      if (!checker.resolveName(name, node, meaning, false)) names.add(name);
    }
    node.forEachChild(visit);
  })(program.getSourceFile(FILE)!);
  return [...names];
}

function compile(source: string): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  return ts.createProgram([FILE], OPTIONS, {
    ...host,
    getSourceFile(name, version) {
      if (name === FILE) return ts.createSourceFile(name, source, version, true);
      if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
      return libraries.get(name);
    },
  });
}
