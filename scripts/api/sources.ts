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
  /** What `@ramify/core/internal` exports. */
  internal: Set<ts.Symbol>;
}

export function readSources(root: string): Sources {
  const entryOf = (folder: string): string => join(root, "packages", folder, "src/index.ts");
  // Core comes first and the bundle last, so that each name is credited to its own package.
  const rank = (folder: string): number => (folder === "core" ? 0 : folder === "charts" ? 2 : 1);
  const folders = readdirSync(join(root, "packages"))
    .filter((folder) => existsSync(entryOf(folder)))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, "en"));
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const internalEntry = join(root, "packages/core/src/internal.ts");
  const program = ts.createProgram([...folders.map(entryOf), internalEntry], {
    ...options,
    pathsBasePath: root,
  });
  const checker = program.getTypeChecker();
  const exportsOf = (file: string): ts.Symbol[] =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);

  const names: PublicName[] = [];
  for (const folder of folders) {
    for (const exported of exportsOf(entryOf(folder))) {
      const symbol = resolveAlias(exported, checker);
      const { name } = exported;
      if (!names.some((known) => known.symbol === symbol && known.name === name))
        names.push({ name, from: `@ramify/${folder}`, symbol });
    }
  }
  const internal = new Set(exportsOf(internalEntry).map((each) => resolveAlias(each, checker)));
  return { checker, names, internal };
}

/** What a name stands for, through re-exports and through a constant that holds the class or function of its name. */
export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const held = target.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(target).symbol;
  return held && held.name === target.name ? held : target;
}

export function isInternal(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
}

/** The doc comment of a declaration, as Markdown. */
export function docOf(node: ts.Node): string {
  const comment =
    ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment ??
    ts.getJSDocPublicTag(node)?.comment;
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
