import type { Row } from "@ramify/core";
import type { Terms } from "./client";
import {
  idStep,
  isOther,
  type SqlNode,
  type Named,
  type SqlChild,
  type SqlFilter,
  type SqlKey,
  type SqlLinks,
} from "./protocol";

/** Where a node of a tree is in the table. */
export interface Place {
  id?: string;
  /** One key for each level down to the node. */
  keys: readonly SqlKey[];
  /** In "Other": the names of the next level that are listed above it. */
  except?: readonly string[];
  /** What the node was fetched under. Its children must add up under the same. */
  terms: Terms;
}

export const pathTo = ({ keys, except }: Place): readonly SqlKey[] =>
  except ? [...keys, { except }] : keys;

const keyOf = ({ key, name }: Named): SqlKey => key ?? name;

/** Remembers which rows of the table each row of a chart stands for. */
export class RowOrigins {
  private readonly places = new WeakMap<Row, Place>();
  private readonly filters = new WeakMap<Row, SqlFilter>();

  placeOf(row: Row | undefined): Place | undefined {
    return row && this.places.get(row);
  }

  filterOf(row: Row | undefined): SqlFilter | undefined {
    return row && this.filters.get(row);
  }

  /** A node's children as a chart's rows. Each id starts with its parent's, so a saved view finds the way. */
  treeRows(levels: readonly string[], children: readonly SqlChild[], parent: Place): Row[] {
    return children
      .filter(({ isOmitted }) => !isOmitted)
      .map((child) => {
        const id = parent.id === undefined ? idStep(child) : `${parent.id}/${idStep(child)}`;
        const listed = isOther(child) && (child.key as { except: readonly string[] }).except;
        const place: Place = listed
          ? { ...parent, id, except: [...(parent.except ?? []), ...listed] }
          : { id, keys: [...parent.keys, keyOf(child)], terms: parent.terms };
        const row = { ...child, id };
        this.places.set(row, place);
        this.filters.set(row, Object.fromEntries(pathTo(place).map((key, i) => [levels[i], key])));
        return row;
      });
  }

  /** A flow as a chart's data. A shared node stands for its name in any stage. */
  flowData(levels: readonly string[], all: SqlLinks): SqlLinks & { stages?: readonly string[] } {
    // A chart draws every node that is listed, even one with no size.
    const links = all.links.filter(({ value, magnitude }) => value || magnitude);
    const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
    const nodes = all.nodes.filter(({ id }) => linked.has(id));
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const note = (row: Row, ...chain: SqlNode[]): void => {
      const { column } = chain[0]!;
      const starts = column === undefined ? [...levels.slice(chain.length - 1).keys()] : [column];
      const ways = starts.map((start): SqlFilter =>
        Object.fromEntries(chain.map((node, i) => [levels[start + i], keyOf(node)])),
      );
      this.filters.set(row, anyOf(ways));
    };
    for (const node of nodes) note(node, node);
    for (const link of links) note(link, byId.get(link.from)!, byId.get(link.to)!);
    return { nodes, links, stages: nodes[0]?.column === undefined ? undefined : levels };
  }
}

export function anyOf(filters: readonly SqlFilter[]): SqlFilter {
  return filters.length === 1 ? filters[0]! : { $or: filters };
}
