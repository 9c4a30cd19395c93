import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** A name that a package exports to its users. */
export interface PublicName {
  name: string;
  /** The package that declares it, such as "@ramify/core". */
  from: string;
  symbol: ts.Symbol;
}

/** The packages as the compiler sees them. */
export interface Sources {
  checker: ts.TypeChecker;
  names: PublicName[];
  /** What is exported only for Ramify's own packages. */
  toolkit: Set<ts.Symbol>;
}

/** In an index, a comment with these words sets all the exports below it aside. */
const TOOLKIT_NOTE = /^\/\/.*(may change in any release|toolkit\.ts)/m;

export function readSources(root: string): Sources {
  const entryOf = (folder: string): string => join(root, "packages", folder, "src/index.ts");
  // Core comes first and the bundle last, so that each name is credited to its own package.
  const rank = (folder: string): number => (folder === "core" ? 0 : folder === "charts" ? 2 : 1);
  const folders = readdirSync(join(root, "packages"))
    .filter((folder) => existsSync(entryOf(folder)))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, "en"));
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(folders.map(entryOf), { ...options, pathsBasePath: root });
  const checker = program.getTypeChecker();

  const names: PublicName[] = [];
  const toolkit = new Set<ts.Symbol>();
  for (const folder of folders) {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(entryOf(folder))!)!;
    for (const exported of checker.getExportsOfModule(entry)) {
      const symbol = resolveAlias(exported, checker);
      const { name } = exported;
      if (isSetAside(exported) || symbol.declarations?.some(isInternal)) toolkit.add(symbol);
      else if (!names.some((known) => known.symbol === symbol && known.name === name))
        names.push({ name, from: `@ramify/${folder}`, symbol });
    }
  }
  return { checker, names, toolkit };
}

export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isInternal(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
}

/** The doc comment of a declaration, as Markdown. */
export function docOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment;
  return ts.getTextOfJSDocComment(comment) ?? "";
}

/** A class's declaration, and then those of its base classes. */
export function lineage(node: ts.ClassDeclaration, checker: ts.TypeChecker): ts.ClassDeclaration[] {
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const symbol = base && checker.getSymbolAtLocation(base.types[0]!.expression);
  const parent = symbol && resolveAlias(symbol, checker).declarations?.find(ts.isClassDeclaration);
  return parent ? [node, ...lineage(parent, checker)] : [node];
}

/** The decorator, such as `@property(kinds.size, 0)`, that makes a member a setting. */
export function settingCall(member: ts.Node): ts.CallExpression | undefined {
  const call = ts.canHaveDecorators(member) ? ts.getDecorators(member)?.[0]?.expression : undefined;
  return call && ts.isCallExpression(call) ? call : undefined;
}

export function hasFlag(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flags);
}

function isSetAside(exported: ts.Symbol): boolean {
  const node = exported.declarations![0]!;
  return TOOLKIT_NOTE.test(node.getSourceFile().text.slice(0, node.getStart()));
}
