import type { Locator } from "@playwright/test";

export interface LabelReport {
  /** How many labels were checked, so that a chart with none does not pass unnoticed. */
  count: number;
  /** Pairs of labels that collide. */
  overlaps: string[];
  /** Labels that cross the edge of a node's shape, or of the drawing. */
  spills: string[];
}

/**
 * Checks the labels of a drawing as the browser laid them out, line by line and at any rotation.
 * A label belongs to the topmost node, or tag of a group, under its middle; one on no node, such as a title,
 * need only stay in the drawing. A chart with labels beside its nodes should ignore `spills`. With `overprints`,
 * a label may lie over several nodes if it is the only one in a node that holds it whole, as a small parent's name is.
 */
export function checkLabels(svg: Locator, { overprints = false } = {}): Promise<LabelReport> {
  return svg.evaluate(labelsIn, overprints);
}

/** The same in the page. It names nothing outside itself. */
export function labelsIn(root: Element, overprints = false): LabelReport {
  type Quad = [DOMPoint, DOMPoint, DOMPoint, DOMPoint];

  const shown = <T extends Element>(selector: string) =>
    [...root.querySelectorAll<T>(selector)].filter((element) =>
      element.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
    );
  const holds = (box: DOMRect, { x, y }: DOMPoint) =>
    x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

  /** The corners of each line on the screen, less the blank that a font keeps around its ink. */
  function linesOf(text: SVGTextElement): Quad[] {
    const lines: { left: number; right: number; top: number; bottom: number }[] = [];
    for (let i = 0; i < text.getNumberOfChars(); i++) {
      const { x, y, width, height } = text.getExtentOfChar(i);
      if (width === 0) continue;
      const line = lines.find(({ top, bottom }) => top < y + height / 2 && y + height / 2 < bottom);
      if (!line) lines.push({ left: x, right: x + width, top: y, bottom: y + height });
      else
        Object.assign(line, {
          left: Math.min(line.left, x),
          right: Math.max(line.right, x + width),
        });
    }
    const matrix = text.getScreenCTM() ?? undefined;
    const at = (x: number, y: number) => new DOMPoint(x, y).matrixTransform(matrix);
    return lines.map(({ left, right, top, bottom }) => {
      const blank = (bottom - top) / 10;
      const [x0, x1, y0, y1] = [left + 0.25, right - 0.25, top + blank, bottom - blank];
      return [at(x0, y0), at(x1, y0), at(x1, y1), at(x0, y1)];
    });
  }

  /** Two rectangles are apart if their shadows are, along a side of either. */
  function apart(a: Quad, b: Quad): boolean {
    return [a, b].some(([corner, next, , previous]) =>
      [next, previous].some((end) => {
        const along = ({ x, y }: DOMPoint) => x * (end.x - corner.x) + y * (end.y - corner.y);
        const [p, q] = [a.map(along), b.map(along)];
        return Math.max(...p) <= Math.min(...q) || Math.max(...q) <= Math.min(...p);
      }),
    );
  }

  const shapesFromTop = shown(".ramify-node, .ramify-node *, .ramify-tag")
    .filter((element) => element instanceof SVGGeometryElement)
    .map((shape) => ({ shape, box: shape.getBoundingClientRect() }))
    .reverse();
  const shapeAt = (point: DOMPoint) =>
    shapesFromTop.find(
      ({ shape, box }) =>
        holds(box, point) &&
        shape.isPointInFill(point.matrixTransform(shape.getScreenCTM()?.inverse())),
    )?.shape;
  const middle = ([a, , c]: Quad) => new DOMPoint((a.x + c.x) / 2, (a.y + c.y) / 2);

  const labels = shown<SVGTextElement>("text")
    .map((text) => ({ name: JSON.stringify(text.textContent), lines: linesOf(text) }))
    .filter(({ lines }) => lines.length > 0);
  const drawing = root.getBoundingClientRect();
  const isAloneInNode = (own: Quad[]) =>
    shapesFromTop.some(
      ({ box }) =>
        own.flat().every((point) => holds(box, point)) &&
        labels.every(({ lines }) => lines === own || !holds(box, middle(lines[0]!))),
    );

  return {
    count: labels.length,
    overlaps: labels.flatMap((a, i) =>
      labels
        .slice(i + 1)
        .filter((b) => a.lines.some((p) => b.lines.some((q) => !apart(p, q))))
        .map((b) => `${a.name} and ${b.name}`),
    ),
    spills: labels
      .filter(({ lines }) => {
        const points = lines.flatMap((line) => [middle(line), ...line]);
        const crosses = new Set(points.map(shapeAt)).size > 1;
        return (
          (crosses && !(overprints && isAloneInNode(lines))) ||
          !points.every((p) => holds(drawing, p))
        );
      })
      .map(({ name }) => name),
  };
}
