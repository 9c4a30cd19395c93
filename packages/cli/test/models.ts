const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** A model's tree in one line, by name: `Parks 50 (Mowing 30, Trees 20), Roads 70`. */
export function treeOf({ nodes }, { values = true } = {}, parent?: string): string {
  return nodes
    .filter((node) => node.parent === parent)
    .sort(byName)
    .map(({ id, name, value }) => {
      const children = treeOf({ nodes }, { values }, id);
      return [name, values && value, children && `(${children})`]
        .filter((part) => part || part === 0)
        .join(" ");
    })
    .join(", ");
}

/** A model's links in one line: `Well → Tank 10, Tank → Garden 8`. */
export function linksOf({ nodes, links }): string {
  const nameOf = (id) => nodes.find((node) => node.id === id)?.name ?? "(open)";
  return links.map(({ from, to, value }) => `${nameOf(from)} → ${nameOf(to)} ${value}`).join(", ");
}

export const sum = (items) => items.reduce((total, { value = 0 }) => total + value, 0);

/** The sum of a model's links, or else of its top-level nodes. */
export const totalOf = ({ nodes, links }) =>
  sum(links ?? nodes.filter(({ parent }) => parent === undefined));
