import type { Dockable } from "./chart-legend";
import { group, type Mark } from "../../output/marks/mark";
import { round } from "../../base/geometry/outlines";
import { transformBox } from "../../base/geometry/transform";

/** A chart's picture with the legends that stand in other elements: a column beside it, and any other below. */
export function withLegends(picture: Mark, legends: Iterable<Dockable>): Mark {
  let [width, height] = [Number(picture.attrs.width), Number(picture.attrs.height)];
  const added: Mark[] = [];
  for (const legend of legends) {
    const font = legend.scene?.environment.width && legend.scene.picture().attrs["font-family"];
    const { position } = legend;
    const { lastMark: mark, lastExtent, lastPlacement: placement } = legend;
    if (!font || !mark) continue;
    const box = transformBox(placement, lastExtent);
    const [x, y] =
      position === "left" || position === "right"
        ? [width, 0]
        : [Math.max(0, (width - box.width) / 2), height];
    added.push(
      group([mark], {
        transform: `translate(${round(x - box.x)},${round(y - box.y)})`,
        "font-family": font,
      }),
    );
    [width, height] = [
      Math.ceil(Math.max(width, x + box.width)),
      Math.ceil(Math.max(height, y + box.height)),
    ];
  }
  const attrs = { ...picture.attrs, width, height, viewBox: `0 0 ${width} ${height}` };
  return added.length ? { ...picture, attrs, children: [...picture.children!, ...added] } : picture;
}
