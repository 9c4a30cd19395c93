const STEPS = [1, 2, 5, 10];

/** The nearest round numbers that hold a range: 37 to 912 gives 0 to 1,000. */
export function roundEnds(low: number, high: number, isLogarithmic = false): [number, number] {
  if (!(low < high) || !Number.isFinite(high - low)) return [low, high];
  if (isLogarithmic && low > 0) return [roundBelow(low), roundAbove(high)];
  const step = roundAbove((high - low) / 10);
  const ends = [Math.floor(exact(low / step)), Math.ceil(exact(high / step))];
  return ends.map((count) => exact(count * step) + 0) as [number, number];
}

const exact = (value: number): number => +value.toPrecision(15);

/** The numbers of one digit, 1, 2 or 5, about a positive number. */
function roundAround(value: number): number[] {
  const power = value.toExponential().split("e")[1];
  return STEPS.map((step) => +`${step}e${power}`);
}

const roundBelow = (value: number): number => roundAround(value).findLast((each) => each <= value)!;
const roundAbove = (value: number): number => roundAround(value).find((each) => each >= value)!;
