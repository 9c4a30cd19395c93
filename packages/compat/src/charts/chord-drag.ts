import { ChordDiagram, ChordNode } from "@ramify/chord";
import type { Point } from "@ramify/core";
import { override } from "../extend";
import { math } from "../namespace/utilities";
import { conventions } from "../new-objects";

/** Gives a node the place among the others that brings its middle nearest to a direction. */
function moveTowards(node: ChordNode, direction: number): void {
  const chart = node.baseSprite as ChordDiagram;
  const { startAngle, endAngle } = chart;
  const sign = endAngle < startAngle ? -1 : 1;
  const before = [...chart.nodes].sort((a, b) => sign * (a.startAngle - b.startAngle));
  const others = before.filter((each) => each !== node);
  const taken = before.reduce((sum, each) => sum + Math.abs(each.arc), 0);
  const gap = (Math.min(Math.abs(endAngle - startAngle), 360) - taken) / before.length;

  let middle = startAngle + (sign * Math.abs(node.arc)) / 2;
  const distances = [...others, node].map(({ arc }) => {
    const turn = math.normalizeAngle(middle - direction);
    middle += sign * (Math.abs(arc) + gap);
    return Math.min(turn, 360 - turn);
  });
  const place = distances.indexOf(Math.min(...distances));
  if (before[place] === node) return;
  const ranks = new Map(others.toSpliced(place, 0, node).map(({ item }, i) => [item!.id, i]));
  chart.sortBy = (a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size);
}

conventions.push((node) => node instanceof ChordNode && node.preset({ draggable: true }));

// A dragged node stays on the ring, and changes places with those that the pointer passes.
override(
  ChordNode,
  (Base) =>
    class extends Base {
      override followDrag(): void {}

      override emit(...[type, fields, passedOn]: Parameters<ChordNode["emit"]>): void {
        const centre = type === "drag" && !passedOn && this.placedSector;
        if (centre)
          moveTowards(
            this,
            math.getAngle(centre, this.outer!.toLocal((fields as { point: Point }).point)),
          );
        super.emit(type, fields, passedOn);
      }
    },
);
