import type { Branch, Flow } from "../data.ts";
import type { Kind } from "../scenarios.ts";
import { HEIGHT, WIDTH, type Contender, type Data } from "./contender.ts";

declare const Plotly: {
  react(element: HTMLElement, traces: object[], layout: object): Promise<unknown>;
};

function traceOf(kind: Kind, data: Data): object {
  if (kind === "sankey") {
    const { nodes, links } = data as Flow;
    const index = new Map(nodes.map(({ name }, i) => [name, i]));
    const [source, target] = (["source", "target"] as const).map((end) =>
      links.map((link) => index.get(link[end])),
    );
    return {
      type: kind,
      node: { label: [...index.keys()], pad: 4 },
      link: { source, target, value: links.map((link) => link.value) },
    };
  }
  const nodes = (data as Branch[]).map((node) => ({ node, parent: "" }));
  for (const { node } of nodes)
    for (const child of node.children ?? []) nodes.push({ node: child, parent: node.name });
  return {
    type: kind,
    labels: nodes.map(({ node }) => node.name),
    parents: nodes.map(({ parent }) => parent),
    values: nodes.map(({ node }) => node.value ?? 0),
  };
}

export const plotly: Contender = async (element, { kind }, data) => {
  let shown = data;
  const layout = { width: WIDTH, height: HEIGHT, margin: { l: 0, r: 0, t: 0, b: 0 } };
  const update = (next: Data): Promise<unknown> =>
    Plotly.react(element, [traceOf(kind, (shown = next))], layout);
  await update(data);
  return { update, drill: () => update((shown as Branch[])[0]!.children!) };
};
