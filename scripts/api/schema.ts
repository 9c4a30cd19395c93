import ts from "typescript";
import { ConfigClasses, type Setting } from "./config-classes.ts";
import { docOf, type Sources } from "./sources.ts";

type Schema = Record<string, unknown>;

const COLOR = { type: ["string", "number"] };
const PERCENT = { type: "string", pattern: "^\\s*[-+.\\de]+\\s*%\\s*$" };
const BOUNDS: Record<string, Schema> = {
  "kinds.size": { minimum: 0 },
  "kinds.fraction": { minimum: 0, maximum: 1 },
};

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const array = (items: Schema): Schema => ({ type: "array", items });
const closed = (properties: object): Schema => ({
  type: "object",
  properties,
  additionalProperties: false,
});

function anyOf(options: Schema[]): Schema {
  const distinct = [...new Map(options.map((each) => [JSON.stringify(each), each])).values()];
  return distinct.length === 1 ? distinct[0]! : distinct.length ? { anyOf: distinct } : { not: {} };
}

/** The JSON Schema of a chart's config. What only a function can say is not in it. */
export function configSchema(sources: Sources): Schema {
  const { checker } = sources;
  const classes = new ConfigClasses(sources);
  const definitions: Record<string, Schema> = {};
  const defined = new Map<ts.ClassDeclaration, string>();
  /** Where each setting's schema first stands. Subclasses refer to it there. */
  const places = new Map<string, string>();
  const wrapped = new Map<string, () => Schema>();

  /** The settings of exactly this class. */
  function classSchema(node: ts.ClassDeclaration): Schema {
    if (defined.has(node)) return ref(defined.get(node)!);
    let name = node.name!.text;
    while (name in definitions) name += "_";
    const properties: Record<string, Schema> = { type: { type: "string" } };
    if (classes.extends(node, "Chart")) properties.$schema = { type: "string" };
    defined.set(node, name);
    definitions[name] = { description: docOf(node), ...closed(properties) };
    for (const setting of classes.settings(node)) {
      const schema = { description: setting.doc || undefined, ...settingSchema(setting, node) };
      const text = JSON.stringify(schema);
      properties[setting.name] = places.has(text) ? ref(places.get(text)!) : schema;
      if (!places.has(text)) places.set(text, `${name}/properties/${setting.name}`);
    }
    return ref(name);
  }

  /** A class's settings, which may stand under a word such as `template`, beside it, or both. */
  function wrappedSchema(node: ts.ClassDeclaration, word: string): Schema {
    const inner = classSchema(node);
    const name = defined.get(node)!;
    // The class may be only half described by now, so its settings are joined in at the end.
    wrapped.set(`${name}_${word}`, () =>
      closed({ ...(definitions[name]!.properties as object), [word]: inner }),
    );
    return ref(`${name}_${word}`);
  }

  /** An object whose `type` names one of a class's subclasses. */
  function namedSchema(base: string): Schema {
    const name = `Named${base}`;
    if (name in definitions) return ref(name);
    const options = classes.subclasses(base);
    const definition: Schema = (definitions[name] = {
      type: "object",
      required: ["type"],
      properties: { type: { enum: options.flatMap((node) => classes.typeNames(node)) } },
    });
    definition.allOf = options.map((node) => ({
      if: { required: ["type"], properties: { type: { enum: classes.typeNames(node) } } },
      then: classSchema(node),
    }));
    return ref(name);
  }

  /** An object of a class: the one that is there or implied, or one that a `type` names. */
  function objectSchema(node: ts.ClassDeclaration, untyped = classSchema(node)): Schema {
    const name = node.name!.text;
    if (!classes.subclasses(name).length) return untyped;
    return { type: "object", if: { required: ["type"] }, then: namedSchema(name), else: untyped };
  }

  function settingSchema({ call, types }: Setting, owner: ts.ClassDeclaration): Schema {
    const [first] = call.arguments;
    const isPart = /^(part|alias)$/.test(call.expression.getText());
    const bounds = BOUNDS[first?.getText() ?? ""];
    const options = types.flatMap((type) =>
      isPart ? [partSchema(checker.getNonNullableType(type), owner)] : valueSchemas(type),
    );
    const limited = options.map((each) => (each.type === "number" ? { ...each, ...bounds } : each));
    return anyOf([...limited, { type: "null" }]);
  }

  function partSchema(type: ts.Type, owner: ts.ClassDeclaration): Schema {
    const node = classes.classOf(type);
    if (!node) return {};
    if (classes.extends(node, "States"))
      return { type: "object", additionalProperties: wrappedSchema(owner, "properties") };
    const template = type.getProperty("template");
    if (template) {
      const model = classes.classOf(checker.getTypeOfSymbol(template))!;
      const element = objectSchema(model);
      return classes.extends(node, "DictionaryTemplate")
        ? {
            type: "object",
            propertyNames: { pattern: "^(\\d+|template)$" },
            additionalProperties: element,
          }
        : anyOf([objectSchema(model, wrappedSchema(model, "template")), array(element)]);
    }
    // Any kind of legend can take the place of the implied one.
    if (classes.extends(node, "LegendFrame"))
      return objectSchema(classes.baseOf(node), classSchema(node));
    if (!classes.extends(node, "List")) return objectSchema(node);
    const entry = entrySchema(type);
    return anyOf([entry, array(entry)]);
  }

  function entrySchema(list: ts.Type): Schema {
    const entries = checker.getTypeOfSymbol(list.getProperty("entries")!);
    const type = entries.getNumberIndexType()!;
    const node = classes.classOf(type);
    if (!node) return anyOf(valueSchemas(type));
    if (node.name!.text !== "Sprite") return namedSchema(node.name!.text);
    // A child with no `type` is the one at its index, whose class only the container knows.
    const drawn = classes
      .subclasses("Sprite")
      .filter((each) => !classes.extends(each, "Component"));
    return objectSchema(node, anyOf(drawn.map(classSchema)));
  }

  /** The JSON forms of a plain value. `outer` holds the object types around it. */
  function valueSchemas(type: ts.Type, outer: ts.Type[] = []): Schema[] {
    const { Any, Unknown, BooleanLike, NumberLike, StringLike, Null, Undefined } = ts.TypeFlags;
    if (type.flags & (Any | Unknown) || outer.includes(type)) return [{}];
    if (type.flags & (Null | Undefined) || type.getCallSignatures().length) return [];
    if (type.flags & BooleanLike) return [{ type: "boolean" }];
    if (type.isUnion()) {
      const options = type.types.flatMap((each) => valueSchemas(each, outer));
      const words = options.flatMap((each) => (each.enum as unknown[]) ?? []).sort();
      return [...(words.length ? [{ enum: words }] : []), ...options.filter((each) => !each.enum)];
    }
    if (type.isStringLiteral() || type.isNumberLiteral()) return [{ enum: [type.value] }];
    if (type.flags & NumberLike) return [{ type: "number" }];
    if (type.flags & ts.TypeFlags.TemplateLiteral) return [PERCENT];
    // The one conditional type among the settings gives the columns of the rows.
    if (type.flags & (StringLike | ts.TypeFlags.Conditional)) return [{ type: "string" }];

    const inside = (each: ts.Type): Schema =>
      anyOf([...valueSchemas(each, [...outer, type]), { type: "null" }]);
    if (checker.isArrayLikeType(type)) return [array(inside(type.getNumberIndexType()!))];
    const node = classes.classOf(type);
    if (node) return instanceSchemas(node);
    // JSON cannot hold an element of the page.
    if (type.getProperty("nodeType")) return [];
    const fields = type.getProperties().map((field) => {
      const description = field.declarations?.map(docOf).find(Boolean);
      return [field.name, { description, ...inside(checker.getTypeOfSymbol(field)) }];
    });
    const others = type.getStringIndexType();
    const additionalProperties = others ? inside(others) : !fields.length;
    return [{ ...closed(Object.fromEntries(fields)), additionalProperties }];
  }

  /** JSON stands for a colour, a percent or an object with settings, and for no other instance. */
  function instanceSchemas(node: ts.ClassDeclaration): Schema[] {
    const name = node.name!.text;
    if (name === "Color") return [COLOR, array(anyOf([COLOR, { type: "null" }]))];
    if (name === "Percent") return [PERCENT];
    return classes.subclasses(name).length ? [namedSchema(name)] : [];
  }

  const root = namedSchema("Chart");
  for (const [name, make] of wrapped) definitions[name] = make();
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Ramify chart config",
    allOf: [root],
    definitions,
  };
}
