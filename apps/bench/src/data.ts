export interface Branch {
  name: string;
  value?: number;
  /** From -1 to 1, to colour by. */
  change?: number;
  children?: Branch[];
}

export interface Flow {
  nodes: { name: string }[];
  links: { source: string; target: string; value: number }[];
}

type Names = readonly string[];

/** Uniform numbers from 0 to 1, the same for the same seed. */
export function uniform(seed: number): () => number {
  let state = seed;
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
}

function logNormal(seed: number): () => number {
  const next = uniform(seed);
  return () =>
    Math.ceil(100 * Math.exp(Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next())));
}

/** Each index has a name of its own. When the names run out, they are paired. */
function nameAt(index: number, names: Names): string {
  const [name, round] = [names[index % names.length]!, Math.floor(index / names.length)];
  return round ? `${name} / ${names[(index + round) % names.length]}` : name;
}

/** Three levels of equal fan-out over `leaves` log-normal values. The seed changes only the values. */
export function tree(leaves: number, seed: number, names: Names): Branch[] {
  const value = logNormal(seed);
  const fan = Math.ceil(Math.cbrt(leaves) - 1e-9);
  const [groups, teams] = [Math.ceil(leaves / fan ** 2), Math.ceil(leaves / fan)];
  const groupsOf = (nodes: Branch[], firstName: number): Branch[] =>
    Array.from({ length: Math.ceil(nodes.length / fan) }, (_, i) => ({
      name: nameAt(firstName + i, names),
      children: nodes.slice(i * fan, (i + 1) * fan),
    }));
  const items = Array.from({ length: leaves }, (_, i) => ({
    name: nameAt(groups + teams + i, names),
    value: value(),
  }));
  return groupsOf(groupsOf(items, groups), 0);
}

/** Gives each leaf a `change`, spread evenly, so that neighbours seldom share a colour. */
export function withChanges(top: Branch[], seed: number): Branch[] {
  const next = uniform(seed);
  const dress = ({ children, ...node }: Branch): Branch =>
    children ? { ...node, children: children.map(dress) } : { ...node, change: 2 * next() - 1 };
  return top.map(dress);
}

/** Distinct links between neighbours among six columns. The seed changes only the values. */
export function flow(count: number, seed: number, names: Names): Flow {
  const [value, pick] = [logNormal(seed), uniform(0)];
  const rows = Math.ceil(Math.sqrt(count / 2));
  const links = new Map<string, Flow["links"][number]>();
  while (links.size < count) {
    const column = links.size % 5;
    const [source, target] = [column, column + 1].map((at) =>
      nameAt(at * rows + Math.floor(pick() * rows), names),
    ) as [string, string];
    if (!links.has(source + target)) links.set(source + target, { source, target, value: value() });
  }
  const linked = new Set([...links.values()].flatMap((link) => [link.source, link.target]));
  return { nodes: [...linked].map((name) => ({ name })), links: [...links.values()] };
}

/** `count` different links among a few dozen nodes, in any direction. */
export function exchange(count: number, seed: number, names: Names): Flow {
  const [value, pick] = [logNormal(seed), uniform(0)];
  const nodes = Array.from({ length: Math.ceil(Math.sqrt(count * 1.8)) }, (_, i) => ({
    name: nameAt(i, names),
  }));
  const any = (): string => nodes[Math.floor(pick() * nodes.length)]!.name;
  const links = new Map<string, Flow["links"][number]>();
  while (links.size < count) {
    const [source, target] = [any(), any()];
    if (source !== target) links.set(source + target, { source, target, value: value() });
  }
  return { nodes, links: [...links.values()] };
}

export interface Tie {
  source: string;
  target: string;
}

export const GROUP_SIZE = 100;

/** Two links from each of `count` nodes, 95% of them inside its group, in a shuffled order. */
export function clustered(count: number): Tie[] {
  const next = uniform(1);
  const ties = Array.from({ length: 2 * count }, (_, i) => {
    const from = i >> 1;
    const to = next() < 0.95 ? from - (from % GROUP_SIZE) + next() * GROUP_SIZE : next() * count;
    return { order: next(), source: `n${from}`, target: `n${Math.floor(to)}` };
  });
  return ties.sort((a, b) => a.order - b.order).map(({ source, target }) => ({ source, target }));
}

export interface PeriodRow {
  group: string;
  team: string;
  item: string;
  period: number;
  value: number;
}

/** The leaves of `tree` as a long table. From one period to the next, each value drifts by up to a fifth. */
export function periodRows(leaves: number, periods: number, names: Names): PeriodRow[] {
  const next = uniform(1);
  let rows = tree(leaves, 1, names).flatMap(({ name: group, children }) =>
    children!.flatMap(({ name: team, children }) =>
      children!.map(({ name: item, value }) => ({ group, team, item, period: 0, value: value! })),
    ),
  );
  return Array.from({ length: periods }, (_, period) => {
    const drifted = (value: number): number =>
      Math.max(1, Math.round(value * 1.2 ** (2 * next() - 1)));
    return (rows = rows.map((row) => ({ ...row, period, value: drifted(row.value) })));
  }).flat();
}
