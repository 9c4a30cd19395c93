import ts from "typescript";

/** One line of the report that can be read, assigned or called. Its types are source text. */
export interface Signature {
  line: string;
  /** With `static ` in front where that applies. */
  name: string;
  read?: string;
  write?: string;
  /** A function type, and how many arguments it takes. */
  call?: { type: string; arity: number };
  isOptional: boolean;
  isAbstract: boolean;
  isProtected: boolean;
  /** The types of what users hand over: arguments, assigned values and abstract members. */
  inputs: string[];
}

/** One block of the report. */
export interface Declaration {
  name: string;
  /** The package that exports it, if one does. */
  from?: string;
  kind: "class" | "interface" | "alias" | "value";
  /** The first line of a type's block. */
  heading: string;
  /** The name that the heading gives, which differs for a second name of one class. */
  ownName: string;
  typeParameters: { name: string; text: string }[];
  bases: string[];
  /** What an alias stands for. */
  aliased?: string;
  /** A type's own members, or a function's or value's signatures. */
  signatures: Signature[];
}

/** Reads back what `report` wrote. */
export function parseReport(report: string): Declaration[] {
  const plain = report.replace(/import\("[^"]+"\)\./g, "");
  return plain
    .split(/^## /m)
    .slice(1)
    .flatMap((section) => {
      const [title, ...blocks] = section.trim().split("\n\n");
      const from = title!.startsWith("@") ? title : undefined;
      return blocks.flatMap((block) => parseBlock(block).map((each) => ({ ...each, from })));
    });
}

function parseBlock(block: string): Declaration[] {
  const lines = block.split("\n").map((line) => line.trim());
  const secondName = /^(\w+) is$/.exec(lines[0]!)?.[1];
  const [heading = "", ...members] = secondName ? lines.slice(1) : lines;
  const value = (name: string, lines: string[]): Declaration => {
    const signatures = lines.map((line) => ({ ...parseSignature(line), name, write: undefined }));
    return {
      name,
      ownName: name,
      kind: "value",
      heading,
      typeParameters: [],
      bases: [],
      signatures,
    };
  };
  const nameIn = (line: string): string => /^\w+/.exec(line)![0];

  const namespace = /^namespace (\w+)/.exec(heading)?.[1];
  if (namespace)
    return [
      value(namespace, []),
      ...members.map((line) => value(`${namespace}.${nameIn(line)}`, [line])),
    ];
  if (!/^(abstract class|class|interface|type) /.test(heading))
    return [value(secondName ?? nameIn(heading), [heading, ...members])];

  const node = statementOf(heading.startsWith("type ") ? heading : `${heading} {}`) as
    ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;
  const isAlias = ts.isTypeAliasDeclaration(node);
  const ownName = node.name!.text;
  return [
    {
      name: secondName ?? ownName,
      ownName,
      kind: isAlias ? "alias" : ts.isClassDeclaration(node) ? "class" : "interface",
      heading,
      typeParameters: (node.typeParameters ?? []).map((each) => ({
        name: each.name.text,
        text: each.getText(),
      })),
      bases: isAlias
        ? []
        : (node.heritageClauses?.[0]?.types ?? []).map((base) => base.expression.getText()),
      aliased: isAlias ? node.type.getText() : undefined,
      signatures: members.map(parseSignature),
    },
  ];
}

export function parseSignature(line: string): Signature {
  const node = (statementOf(`class C { ${line} }`) as ts.ClassDeclaration).members[0]!;
  const has = (flag: ts.ModifierFlags): boolean => !!(ts.getCombinedModifierFlags(node) & flag);
  const { type, questionToken } = node as ts.PropertyDeclaration;
  const result = type?.getText() ?? "void";
  const name = ts.isConstructorDeclaration(node)
    ? "constructor"
    : (node.name?.getText() ?? "[key]");
  const signature: Signature = {
    line,
    name: has(ts.ModifierFlags.Static) ? `static ${name}` : name,
    isOptional: !!questionToken,
    isAbstract: has(ts.ModifierFlags.Abstract),
    isProtected: has(ts.ModifierFlags.Protected),
    inputs: has(ts.ModifierFlags.Abstract) ? [result] : [],
  };
  if (ts.isSetAccessor(node)) signature.write = node.parameters[0]!.type!.getText();
  else if (ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node)) {
    const listed = (nodes: readonly ts.Node[]): string => nodes.map((n) => n.getText()).join(", ");
    const generic = node.typeParameters ? `<${listed(node.typeParameters)}>` : "";
    signature.call = {
      type: `${generic}(${listed(node.parameters)}) => ${result}`,
      arity: node.parameters.at(-1)?.dotDotDotToken ? Infinity : node.parameters.length,
    };
    signature.inputs.push(listed(node.parameters));
  } else {
    signature.read = questionToken ? `(${result}) | undefined` : result;
    if (!ts.isGetAccessor(node) && !has(ts.ModifierFlags.Readonly))
      signature.write = signature.read;
  }
  if (signature.write) signature.inputs.push(signature.write);
  return signature;
}

function statementOf(source: string): ts.Statement {
  return ts.createSourceFile("line.ts", source, ts.ScriptTarget.Latest, true).statements[0]!;
}
