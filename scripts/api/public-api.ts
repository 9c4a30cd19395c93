import ts from "typescript";
import { signatureOf } from "./signature.ts";
import {
  docOf,
  hasFlag,
  isInternal,
  lineage,
  resolveAlias,
  settingCall,
  type Sources,
} from "./sources.ts";

export interface Member {
  name: string;
  kind: "setting" | "property" | "method";
  /** One for each overload, and for each of a getter and a setter. */
  signatures: string[];
  doc: string;
}

export interface Entry {
  name: string;
  /** The package that exports it. A type that only signatures lead to has none. */
  from?: string;
  kind: "class" | "function" | "value" | "type";
  signatures: string[];
  doc: string;
  /** The public classes that it extends, the nearest first. */
  bases: string[];
  members: Member[];
}

const { Abstract, Override, Private, Protected } = ts.ModifierFlags;

/** Everything that users may rely on: the exports, and the types that those mention. */
export function publicApi({ checker, names, internal }: Sources): Entry[] {
  const found = new Map(names.map(({ symbol, name, from }) => [{ symbol, name }, from]));
  const exported = new Set(names.map(({ symbol }) => symbol));
  const seen = new Set([...exported, ...internal]);
  const entries: Entry[] = [];

  function sign(node: ts.Declaration): string {
    return signatureOf(node, checker, (reference) => {
      const named = checker.getSymbolAtLocation(reference);
      const symbol = named && resolveAlias(named, checker);
      const parent = symbol?.declarations?.[0]?.parent;
      if (!symbol || seen.has(symbol) || !parent || !ts.isSourceFile(parent)) return;
      if (parent.isDeclarationFile) return;
      seen.add(symbol);
      found.set({ symbol, name: symbol.name }, "");
    });
  }

  function membersOf(nodes: ts.NamedDeclaration[]): Member[] {
    const groups = new Map<string, ts.NamedDeclaration[]>();
    for (const node of nodes) {
      const name = ts.isConstructorDeclaration(node) ? "constructor" : (node.name?.getText() ?? "");
      const group = groups.get(name) ?? [];
      // A member hides those of its name in the base classes.
      if (!group[0] || group[0].parent === node.parent) groups.set(name, [...group, node]);
    }
    return [...groups]
      .filter(([name, group]) => !/^(#|"~)/.test(name) && group.every(isPublic))
      .map(([name, group]) => ({
        name,
        kind: kindOfMember(group[0]!, nodes),
        signatures: withoutImplementation(group).map(sign),
        doc: group.map(docOf).find(Boolean) ?? "",
      }));
  }

  function kindOfMember(
    node: ts.NamedDeclaration,
    siblings: ts.NamedDeclaration[],
  ): Member["kind"] {
    if (ts.isFunctionLike(node) && !ts.isAccessor(node)) return "method";
    const all = ts.isClassDeclaration(node.parent)
      ? lineage(node.parent, checker).flatMap(({ members }) => [...members])
      : siblings;
    const name = node.name?.getText();
    return all.some((each) => settingCall(each) && each.name?.getText() === name)
      ? "setting"
      : "property";
  }

  const isExported = (node: ts.ClassDeclaration): boolean =>
    exported.has(checker.getSymbolAtLocation(node.name!)!);

  // The map grows while it is read, as signatures lead to further types.
  for (const [{ symbol, name }, from] of found) {
    const nodes = symbol.declarations!;
    const node = nodes[0]!;
    const entry = { name, from: from || undefined, doc: docOf(node), bases: [], members: [] };
    if (ts.isClassDeclaration(node)) {
      // Users meet the members of a base class that they cannot import as the subclass's own.
      const chain = lineage(node, checker);
      const end = chain.findIndex((each) => each !== node && isExported(each));
      const own = end < 0 ? chain : chain.slice(0, end);
      const bases = chain.slice(1).flatMap((each) => (isExported(each) ? each.name!.text : []));
      const members = membersOf(own.flatMap((each) => declaredIn(each, each === node)));
      const heading = sign(node) + (bases[0] ? ` extends ${bases[0]}` : "");
      entries.push({ ...entry, kind: "class", signatures: [heading], bases, members });
    } else if (ts.isInterfaceDeclaration(node)) {
      const members = membersOf(nodes.filter(ts.isInterfaceDeclaration).flatMap((n) => n.members));
      entries.push({ ...entry, kind: "type", signatures: [sign(node)], members });
    } else if (ts.isSourceFile(node)) {
      const values = checker.getExportsOfModule(symbol).map((each) => resolveAlias(each, checker));
      const members = membersOf(values.map((each) => each.declarations![0]!));
      entries.push({ ...entry, kind: "value", signatures: [`namespace ${name}`], members });
    } else {
      const isType = ts.isTypeAliasDeclaration(node);
      const kind = isType ? "type" : ts.isFunctionDeclaration(node) ? "function" : "value";
      entries.push({ ...entry, kind, signatures: withoutImplementation(nodes).map(sign) });
    }
  }
  return entries.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** A class's members, those that its constructor's parameters declare included. */
function declaredIn(node: ts.ClassDeclaration, withConstructor: boolean): ts.NamedDeclaration[] {
  return node.members.flatMap((member): ts.NamedDeclaration[] => {
    if (ts.isClassStaticBlockDeclaration(member)) return [];
    if (ts.isConstructorDeclaration(member)) {
      const fields = member.parameters.filter((p) => ts.isParameterPropertyDeclaration(p, member));
      return withConstructor && member.parameters.length ? [member, ...fields] : fields;
    }
    return hasFlag(member, Override) && !settingCall(member) && !mayNarrow(member) ? [] : [member];
  });
}

/** An override adds to what its base class promises only by the types that it takes and gives. */
function mayNarrow(member: ts.ClassElement): boolean {
  if (hasFlag(member, Protected) || !ts.isFunctionLike(member)) return false;
  return member.parameters.length > 0 || member.type?.kind !== ts.SyntaxKind.VoidKeyword;
}

/** A protected member counts only where a subclass has to supply it, or it is marked `@public`. */
function isPublic(node: ts.Declaration): boolean {
  if (isInternal(node) || hasFlag(node, Private)) return false;
  return !hasFlag(node, Protected) || hasFlag(node, Abstract) || !!ts.getJSDocPublicTag(node);
}

function withoutImplementation<T extends ts.Declaration>(nodes: T[]): T[] {
  const overloads = nodes.filter((node) => ts.isFunctionLike(node) && !Reflect.get(node, "body"));
  return overloads.length ? overloads : nodes;
}
