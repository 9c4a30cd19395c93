export const DAY = 86_400_000;

/** An IANA zone, `"UTC"`, or `undefined` for the machine's own. */
export type Zone = string | undefined;

const namers = new Map<string, Intl.DateTimeFormat>();

/** Throws a `RangeError` for a zone that `Intl` does not know. */
export function namerOf(timeZone: string): Intl.DateTimeFormat {
  if (!namers.has(timeZone))
    namers.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  return namers.get(timeZone)!;
}

/** `Date.UTC` with a month from 1, and without its habit of moving the years 0 to 99. */
export function wallTime(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  milli = 0,
): number {
  return (
    new Date(0).setUTCFullYear(year, month - 1, day) +
    ((hour * 60 + minute) * 60 + second) * 1000 +
    milli
  );
}

/** The milliseconds in text such as `+05:30`, `-0500` or `GMT-04:56:02`. With no sign, it is 0. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([-+−])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds) || 0;
}

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function offsetAt(instant: number, zone: Zone): number {
  const d = new Date(instant);
  if (zone === "UTC" || Number.isNaN(+d)) return 0;
  if (zone) return readOffset(namerOf(zone).format(d));
  return (
    wallTime(
      d.getFullYear(),
      d.getMonth() + 1,
      d.getDate(),
      d.getHours(),
      d.getMinutes(),
      d.getSeconds(),
      d.getMilliseconds(),
    ) - +d
  );
}

/** When a zone's clocks show a time. A repeated time is the first; a skipped one moves forward. */
export function instantOf(wall: number, zone: Zone): number {
  const [early, late] = [-DAY, DAY].map((shift) => wall - offsetAt(wall + shift, zone)) as [
    number,
    number,
  ];
  const shows = (instant: number): boolean => instant + offsetAt(instant, zone) === wall;
  return shows(early) || !shows(late) ? early : late;
}
