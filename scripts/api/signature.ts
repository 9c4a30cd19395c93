import ts from "typescript";
import { hasFlag } from "./sources.ts";

const printer = ts.createPrinter({ removeComments: true });
const MODIFIERS = [
  [ts.ModifierFlags.Protected, "protected "],
  [ts.ModifierFlags.Static, "static "],
  [ts.ModifierFlags.Abstract, "abstract "],
  [ts.ModifierFlags.Readonly, "readonly "],
] as const;

/** A declaration on one line, without its body. `mention` hears of each type that it names. */
export function signatureOf(
  node: ts.Declaration,
  checker: ts.TypeChecker,
  mention: (name: ts.Node) => void,
): string {
  function visit(part: ts.Node): void {
    if (ts.isTypeReferenceNode(part)) mention(part.typeName);
    if (ts.isExpressionWithTypeArguments(part)) mention(part.expression);
    part.forEachChild(visit);
  }
  function print(part: ts.Node): string {
    visit(part);
    const text = printer.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile());
    return text.replace(/\s+/g, " ").trim();
  }
  const infer = (type: ts.Type): string =>
    checker.typeToString(type, node, ts.TypeFormatFlags.NoTruncation);

  function variable(each: ts.Declaration): string {
    const { name, type, questionToken, dotDotDotToken, initializer } =
      each as ts.ParameterDeclaration;
    const isOptional = questionToken ?? (each === node ? undefined : initializer);
    const label = ts.isObjectBindingPattern(name) ? "options" : name.getText();
    const text = type ? print(type) : infer(checker.getTypeAtLocation(each));
    return `${dotDotDotToken ? "..." : ""}${label}${isOptional ? "?" : ""}: ${text}`;
  }

  const modifiers = MODIFIERS.map(([flag, word]) => (hasFlag(node, flag) ? word : "")).join("");
  const name = (node as ts.NamedDeclaration).name?.getText() ?? "";
  const parameters = (node as ts.ClassDeclaration).typeParameters?.map(print).join(", ");
  const generic = parameters ? `${name}<${parameters}>` : name;

  if (ts.isClassDeclaration(node)) return `${modifiers}class ${generic}`;
  if (ts.isTypeAliasDeclaration(node)) return `type ${generic} = ${print(node.type)}`;
  if (ts.isInterfaceDeclaration(node))
    return [`interface ${generic}`, ...(node.heritageClauses?.map(print) ?? [])].join(" ");
  if (ts.isIndexSignatureDeclaration(node)) return print(node).replace(/;$/, "");
  if (!ts.isFunctionLike(node)) return modifiers + variable(node);

  const list = `(${node.parameters.map(variable).join(", ")})`;
  if (ts.isConstructorDeclaration(node)) return `constructor${list}`;
  if (ts.isSetAccessor(node)) return `${modifiers}set ${name}${list}`;
  const result = node.type
    ? print(node.type)
    : infer(checker.getSignatureFromDeclaration(node)!.getReturnType());
  return `${modifiers}${ts.isGetAccessor(node) ? "get " : ""}${generic}${list}: ${result}`;
}
