import { parseReport, parseSignature, type Declaration, type Signature } from "./parse-report.ts";
import { answer, type Question } from "./type-questions.ts";

/** A promise that holds if, for one of its ways, the compiler answers yes to every question. */
interface Claim {
  broken: string;
  ways: Pick<Question, "given" | "wanted">[][];
}

const BROKEN: Claim["ways"] = [];
const DEFAULT_CONSTRUCTOR = parseSignature("constructor()");
/** It lists the keys that are no settings, so it may shrink with the internals that it names. */
const NO_PROMISE = ["Machinery"];

/**
 * The ways in which an API report breaks the promises of a released one. A member may move to a
 * base class. What users hand over may widen, and what they receive may narrow.
 */
export function apiBreaks(releasedReport: string, todaysReport: string): string[] {
  const [released, today] = [parseReport(releasedReport), parseReport(todaysReport)];
  const inputs = inputTypes(released);
  const claims = released.flatMap((old) => {
    const now =
      today.find(({ name, from }) => name === old.name && from === old.from) ??
      named(today, old.name);
    const found = now
      ? compare({ type: old, among: released }, { type: now, among: today }, inputs.has(old.name))
      : whenMissing(old, todaysReport);
    return NO_PROMISE.includes(old.name)
      ? []
      : found.map((claim) => ({ ...claim, within: now ?? old, known: old.typeParameters.length }));
  });

  // A released name means today's type. One that has gone keeps its old meaning.
  const types = [...today, ...released.filter(({ name }) => !named(today, name))];
  const questions = claims.flatMap(({ ways, within, known }) =>
    ways.flat().map((question) => ({ ...question, within, known })),
  );
  const answers = answer(
    questions,
    types.filter(({ kind }) => kind !== "value"),
  );
  return claims
    .filter(
      ({ ways }) => !ways.map((way) => answers.splice(0, way.length).every(Boolean)).includes(true),
    )
    .map(({ broken }) => broken);
}

/** A declaration, and the report that it stands in. */
interface Located {
  type: Declaration;
  among: readonly Declaration[];
}

function named(all: readonly Declaration[], name: string): Declaration | undefined {
  return all.find((each) => each.name === name);
}

/** A type that was never exported may go, once the lines that named it have changed. */
function whenMissing({ name, from }: Declaration, todaysReport: string): Claim[] {
  if (from) return [{ broken: `${name} is no longer exported`, ways: BROKEN }];
  const isNamed = new RegExp(`\\b${name}\\b`).test(todaysReport);
  return isNamed ? [{ broken: `${name} is no longer described`, ways: BROKEN }] : [];
}

function compare(old: Located, now: Located, isInput: boolean): Claim[] {
  const { name, kind, from, aliased, heading } = old.type;
  const fault = (text: string): Claim[] => [{ broken: `${name} ${text}`, ways: BROKEN }];
  if (from && !now.type.from) return fault("is no longer exported");
  if (kind !== now.type.kind) return fault(`was "${heading}" and is "${now.type.heading}"`);
  if (kind === "alias") {
    // The compiler cannot compare two computations on types. The released programs try those.
    if (aliased === now.type.aliased || old.type.typeParameters.length) return [];
    const [before, after] = [aliased!, now.type.aliased!];
    const way = isInput ? widens(before, after) : narrows(before, after);
    return [{ broken: `${name} was ${before} and is ${after}`, ways: [way] }];
  }

  const [before, after] = [membersOf(old), membersOf(now)];
  const bases = lineage(now).map(({ ownName }) => ownName);
  const lost = kind === "class" ? old.type.bases.filter((base) => !bases.includes(base)) : [];
  const isAbstract = ({ type }: Located): boolean => type.heading.startsWith("abstract ");
  const mustSupply = ({ isAbstract, isOptional }: Signature): boolean =>
    kind === "class" ? isAbstract : kind === "interface" && isInput && !isOptional;
  const demanded = [...after].filter(
    ([key, lines]) => lines.some(mustSupply) && !before.get(key)?.some(mustSupply),
  );
  return [
    ...lost.flatMap((base) => fault(`no longer extends ${base}`)),
    ...(isAbstract(now) && !isAbstract(old) ? fault("has become abstract") : []),
    ...demanded.flatMap(([key]) => fault(`now demands ${key}`)),
    ...[...before].flatMap(([key, lines]) =>
      lines.flatMap((line): Claim[] => {
        const todays = after.get(key) ?? [];
        const label = kind === "value" ? name : `${name}.${key}`;
        if (!todays.length) return [{ broken: `${label} is gone`, ways: BROKEN }];
        if (todays.some((each) => each.line === line.line)) return [];
        const broken = `${label} was "${line.line}" and is "${todays.map((each) => each.line).join("; ")}"`;
        const reachable = todays.filter((each) => line.isProtected || !each.isProtected);
        return [{ broken, ways: waysToKeep(line, reachable, kind === "class" || isInput) }];
      }),
    ),
  ];
}

function waysToKeep(old: Signature, todays: Signature[], isInput: boolean): Claim["ways"] {
  const { call, read, write } = old;
  if (call) {
    return todays.flatMap((now) =>
      now.call && now.call.arity >= call.arity
        ? [[{ given: now.call.type, wanted: call.type }]]
        : [],
    );
  }
  const reads = todays.find((each) => each.read)?.read;
  const writes = todays.find((each) => each.write)?.write;
  if ((read && !reads) || (write && !writes)) return BROKEN;
  if (!read) return [widens(write!, writes!)];
  if (!write || !isInput) return [narrows(read, reads!)];
  // A setting reads back what it was given, so it may widen, but not to be missing.
  const missing = (type: string): string =>
    `(undefined extends ${type} ? 1 : never) | (null extends ${type} ? 2 : never)`;
  const staysPresent = { given: missing(reads!), wanted: missing(read) };
  return [
    [...widens(write, writes!), staysPresent],
    [...widens(write, writes!), ...narrows(read, reads!)],
  ];
}

function widens(before: string, after: string): Claim["ways"][number] {
  return [{ given: before, wanted: after }, keepsKeys(before, after)];
}

function narrows(before: string, after: string): Claim["ways"][number] {
  return [{ given: after, wanted: before }, keepsKeys(before, after)];
}

/** Assignability alone would let an optional key go. */
function keepsKeys(before: string, after: string): Pick<Question, "given" | "wanted"> {
  const keysOf = (type: string): string =>
    `(${type}) extends infer Each ? (Each extends object ? keyof Each : never) : never`;
  const isObject = `[${before}] extends [object | null | undefined]`;
  return { given: `${isObject} ? (${keysOf(before)}) : never`, wanted: keysOf(after) };
}

function lineage({ type, among }: Located): Declaration[] {
  const bases = type.bases.flatMap((name) => named(among, name) ?? []);
  return [type, ...bases.flatMap((base) => lineage({ type: base, among }))];
}

/** The signatures of each member, the inherited ones included. */
function membersOf(located: Located): Map<string, Signature[]> {
  const members = new Map<string, Signature[]>();
  if (located.type.kind === "class") members.set("constructor", [DEFAULT_CONSTRUCTOR]);
  for (const { signatures } of lineage(located).reverse())
    for (const { name } of signatures)
      members.set(
        name,
        signatures.filter((each) => each.name === name),
      );
  return members;
}

/** The names of the types whose values users make, and of the types inside those. */
function inputTypes(all: readonly Declaration[]): Set<string> {
  const namesIn = (texts: (string | undefined)[]): string[] => texts.join().match(/\w+/g) ?? [];
  const callable = all.filter(({ kind }) => kind === "class" || kind === "value");
  const names = new Set(
    namesIn(callable.flatMap(({ signatures }) => signatures.flatMap(({ inputs }) => inputs))),
  );
  for (const name of names) {
    const type = named(all, name);
    if (type?.kind !== "alias" && type?.kind !== "interface") continue;
    const lines = type.signatures.map(({ line }) => line);
    for (const inner of namesIn([type.aliased, ...type.bases, ...lines])) names.add(inner);
  }
  return names;
}
