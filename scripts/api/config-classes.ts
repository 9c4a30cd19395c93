import ts from "typescript";
import { docOf, hasFlag, isInternal, lineage, settingCall, type Sources } from "./sources.ts";

/** One entry of a class's table of settings. */
export interface Setting {
  name: string;
  /** The decorator that declares it. */
  call: ts.CallExpression;
  doc: string;
  /** What it reads as, and what its setter takes if it has one. */
  types: ts.Type[];
}

/** What the sources say of the classes that a config can describe. */
export class ConfigClasses {
  private readonly checker: ts.TypeChecker;
  private readonly creatable: ts.ClassDeclaration[];

  constructor({ checker, names }: Sources) {
    this.checker = checker;
    const classes = names.flatMap(({ symbol }) =>
      symbol.declarations!.filter(ts.isClassDeclaration),
    );
    this.creatable = [...new Set(classes)].filter(
      (node) =>
        this.extends(node, "Entity") &&
        !hasFlag(node, ts.ModifierFlags.Abstract) &&
        this.typeNames(node).length > 0,
    );
  }

  /** The class that a type is an instance of, or that an interface extends. */
  classOf(type: ts.Type): ts.ClassDeclaration | undefined {
    const own = type.getSymbol()?.declarations?.find(ts.isClassDeclaration);
    const others = type.isIntersection() ? type.types : (type.getBaseTypes() ?? []);
    return own ?? others.map((each) => this.classOf(each)).find(Boolean);
  }

  extends(node: ts.ClassDeclaration, name: string): boolean {
    return lineage(node, this.checker).some((each) => each.name?.text === name);
  }

  baseOf(node: ts.ClassDeclaration): ts.ClassDeclaration {
    return lineage(node, this.checker)[1] ?? node;
  }

  /** The classes that a `type` may name where this one is expected. */
  subclasses(name: string): ts.ClassDeclaration[] {
    return this.creatable.filter((node) => this.extends(node, name));
  }

  /** A class's `typeName` and `aliases`. */
  typeNames(node: ts.ClassDeclaration): string[] {
    return node.members
      .filter(ts.isPropertyDeclaration)
      .filter(({ name }) => /^(typeName|aliases)$/.test(name.getText()))
      .flatMap(({ initializer }) => JSON.parse(initializer!.getText()));
  }

  settings(node: ts.ClassDeclaration): Setting[] {
    const { checker } = this;
    const instance = checker.getTypeAtLocation(node);
    const members = lineage(node, checker).flatMap((each) => [...each.members]);
    const declared = new Map(
      members
        .toReversed()
        .filter(settingCall)
        .map((member) => [member.name!.getText(), member]),
    );
    return [...declared]
      .filter(([, member]) => !isInternal(member))
      .map(([name, member]) => {
        const symbol = instance.getProperty(name)!;
        const written = symbol.declarations!.find(ts.isSetAccessor)?.parameters[0];
        const namesakes = members.filter((each) => each.name?.getText() === name);
        return {
          name,
          call: settingCall(member)!,
          doc: namesakes.map(docOf).find(Boolean) ?? "",
          types: [
            checker.getTypeOfSymbolAtLocation(symbol, node),
            ...(written ? [checker.getTypeAtLocation(written)] : []),
          ],
        };
      });
  }
}
