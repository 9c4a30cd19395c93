export type RadiusScale = "area" | "linear";

/**
 * Gives the smallest value `minRadius` and the largest `maxRadius`. Between them the area, or on
 * the linear scale the radius, grows evenly with the value.
 */
export function radiusScale(
  values: Iterable<number>,
  minRadius: number,
  maxRadius: number,
  scale: RadiusScale,
): (value: number) => number {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return (value) => {
    if (!(value > least && most > least)) return minRadius;
    if (value >= most) return maxRadius;
    const share = (value - least) / (most - least);
    return scale === "linear"
      ? minRadius + share * (maxRadius - minRadius)
      : Math.hypot(minRadius * Math.sqrt(1 - share), maxRadius * Math.sqrt(share));
  };
}
