import { group, round, transformBox, type Dockable, type Mark } from "@ramify/core/internal";

/** A chart's picture with a legend that stands in another element: a column beside it, and any other below. */
export function withLegend(picture: Mark, legend: Dockable): Mark {
  const font = legend.scene?.environment.width && legend.scene.picture().attrs["font-family"];
  const { position, lastMark: mark } = legend;
  if (!font || !mark) return picture;
  const [across, down] = [Number(picture.attrs.width), Number(picture.attrs.height)];
  const box = transformBox(legend.lastPlacement, legend.lastExtent);
  const isBeside = position === "left" || position === "right";
  const [x, y] = isBeside ? [across, 0] : [Math.max(0, (across - box.width) / 2), down];
  const transform = `translate(${round(x - box.x)},${round(y - box.y)})`;
  const width = Math.ceil(Math.max(across, x + box.width));
  const height = Math.ceil(Math.max(down, y + box.height));
  return {
    ...picture,
    attrs: { ...picture.attrs, width, height, viewBox: `0 0 ${width} ${height}` },
    children: [...picture.children!, group([mark], { transform, "font-family": font })],
  };
}
